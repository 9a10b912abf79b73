package interleave.internal.grading.own;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Sandbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The score of every exercise, from what has been saved.
 *
 * @param notes the copies that did not count, and the files that could not be read
 */
public record Progress(List<Row> rows, List<String> notes) {

  /**
   * One exercise.
   *
   * @param lesson the notebook that sets it, if there is one
   * @param answer the copy that counts, or null if it has not been started
   */
  public record Row(
      Exercise exercise, @Nullable Path lesson, int score, int max, @Nullable Draft answer) {}

  /** Grades the answers that have been worked on. Stubs are not run. */
  public static Progress of(Kit kit) {
    Workspace work = new Workspace(kit);
    List<Row> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    try (Sandbox sandbox = new Sandbox()) {
      for (Exercise exercise : kit.exercises()) {
        Path lesson = work.lesson(exercise).orElse(null);
        Optional<Choice> choice = Choice.of(work, exercise, sandbox);
        if (choice.isEmpty()) {
          rows.add(new Row(exercise, lesson, 0, MaxPoints.of(exercise), null));
        } else {
          Result result = choice.get().result();
          rows.add(new Row(exercise, lesson, result.score(), result.max(), choice.get().counted()));
          choice.get().passedOver().forEach(note -> notes.add(exercise + ": " + note));
        }
      }
    }
    // Within a notebook, in the order in which it sets them.
    List<String> numbers = rows.stream().map(row -> row.exercise().notebook()).toList();
    rows.sort(
        Comparator.comparingInt((Row row) -> numbers.indexOf(row.exercise().notebook()))
            .thenComparingInt(row -> work.starter(row.lesson(), row.exercise())));
    notes.addAll(work.warnings());
    if (rows.stream().anyMatch(row -> row.exercise().withheld() > 0)) {
      notes.add("Your instructor also grades hidden scenarios, which are not counted here.");
    }
    notes.add("These are your saved answers. Save a notebook to have its edits counted.");
    return new Progress(List.copyOf(rows), List.copyOf(notes));
  }

  int score() {
    return rows.stream().mapToInt(Row::score).sum();
  }

  int max() {
    return rows.stream().mapToInt(Row::max).sum();
  }

  /** "17/312 points, 1 of 31 exercises done". */
  String total() {
    long done = rows.stream().filter(row -> row.score() == row.max()).count();
    return "%d/%d points, %d of %d exercises done".formatted(score(), max(), done, rows.size());
  }
}
