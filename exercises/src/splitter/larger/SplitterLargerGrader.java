package splitter.larger;

import static interleave.explore.Property.everyHistory;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.history.History;
import org.junit.jupiter.api.Test;

/** Judges the mutants that get full marks, by searches that grading has no time for. */
class SplitterLargerGrader extends Grader {
  @Test
  void fourCallers() {
    holds(
        Scenario.object(this::create).script(among(4, "split()", 0, 1, 2, 3)),
        stepsAtMost("split", 6),
        everyHistory("the callers are split", SplitterLargerGrader::areSplit));
  }

  private static boolean areSplit(History history) {
    long stop = told(history, "stop");
    long right = told(history, "right");
    long down = told(history, "down");
    return stop + right + down == 4 && stop <= 1 && right < 4 && down < 4;
  }

  private static long told(History history, String word) {
    return history.calls().stream().filter(call -> word.equals(call.result())).count();
  }
}
