package interleave.internal.grading.exercise;

import interleave.internal.Names;
import java.util.ArrayList;
import java.util.List;

/**
 * What an exercise lets an answer use, beyond plain Java.
 *
 * @param cells the kinds of cell that it may make, of {@link #CELLS}
 * @param only what every cell must be, of {@link #LIMITS}
 * @param allow further classes that it may use, by binary name
 * @param states a search that finds more states than this is undecided
 */
public record Rules(List<String> cells, List<String> only, List<String> allow, long states) {
  static final List<String> CELLS = List.of("safe", "regular", "atomic", "rmw", "lock");
  static final List<String> LIMITS = List.of("bits", "bounded", "single-writer", "single-reader");

  /** The rules on cells in words, or "" if an answer needs no memory. */
  public String sentence() {
    List<String> made = new ArrayList<>();
    List<String> registers = cells.stream().filter(kind -> !kind.equals("lock")).toList();
    if (!registers.isEmpty()) {
      String limits = String.join(", ", only.stream().filter(w -> !w.equals("bits")).toList());
      String noun = only.contains("bits") ? " bits" : " cells";
      made.add((limits + " " + Names.and(registers) + noun).strip());
    }
    if (cells.contains("lock")) {
      made.add("locks from memory.lock");
    }
    return made.isEmpty() ? "" : "This exercise allows only " + String.join(", and ", made) + ".";
  }
}
