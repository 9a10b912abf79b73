package interleave.internal.grading.own;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Snippets;
import interleave.internal.grading.rules.CellImports;
import java.util.Comparator;

/** An answer as a file that any compiler takes, in the exercise's folder or elsewhere. */
public final class Standalone {
  private Standalone() {}

  /** A cell gets its package and the imports that it needs, on its first line. */
  public static String text(Exercise exercise, Draft draft) {
    String text = draft.source().text();
    if (draft.cell() == null) {
      return text;
    }
    Snippets code = Snippets.of(text);
    StringBuilder header = new StringBuilder("package " + exercise.dir().getFileName() + "; ");
    code.unresolved().stream()
        .flatMap(name -> CellImports.giving(name).stream())
        .distinct()
        .filter(imported -> !code.imports().contains(imported))
        .sorted(Comparator.comparingInt(CellImports.ALL::indexOf))
        .forEach(imported -> header.append("import ").append(imported).append("; "));
    return header + text;
  }
}
