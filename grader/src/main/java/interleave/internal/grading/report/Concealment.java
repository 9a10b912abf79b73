package interleave.internal.grading.report;

import interleave.internal.grading.run.Mark;
import interleave.internal.grading.run.Result;
import java.util.ArrayList;
import java.util.List;

/** Takes hidden scenarios out of a result, and leaves only the sum of their points. */
final class Concealment {
  private Concealment() {}

  static Result of(Result result) {
    List<Mark> hidden = result.marks().stream().filter(Mark::hidden).toList();
    if (hidden.isEmpty()) {
      return result;
    }
    List<String> notes = new ArrayList<>(result.notes());
    notes.removeIf(note -> note.contains("hidden scenarios") || names(note, hidden));
    notes.add(
        "Hidden scenarios gave %s of %s points. They count in this score, and are not shown."
            .formatted(
                hidden.stream().mapToInt(Mark::score).sum(),
                hidden.stream().mapToInt(Mark::points).sum()));
    return new Result(
        result.exercise(),
        result.title(),
        names(result.problem(), hidden) ? "It was stopped in a hidden scenario." : result.problem(),
        result.marks().stream().filter(mark -> !mark.hidden()).toList(),
        notes);
  }

  private static boolean names(String text, List<Mark> tests) {
    return tests.stream().anyMatch(test -> text.contains(test.title()));
  }
}
