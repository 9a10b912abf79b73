package splitter;

import static interleave.explore.Property.LOCK_FREE;
import static interleave.explore.Property.everyHistory;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.history.History;
import interleave.history.Op;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SplitterGrader extends Grader {
  private static final Op SPLIT = Op.op("split");
  private static final Set<String> WORDS = Set.of("stop", "right", "down");

  @Test
  @Points(4)
  void oneOrTwoCallers() {
    splits(2, List.of(0, 1));
    for (int id = 0; id < 3; id++) {
      splits(3, List.of(id));
      splits(3, List.of(id, (id + 1) % 3));
    }
  }

  @Test
  @Points(value = 3, needs = "oneOrTwoCallers")
  void threeCallers() {
    splits(3, List.of(0, 1, 2));
    splits(5, List.of(1, 3, 4));
  }

  @Test
  @Points(
      value = 3,
      needs = {"oneOrTwoCallers", "threeCallers"})
  void atMostSixSteps() {
    holds(among(3, List.of(0, 1, 2), SPLIT), stepsAtMost("split", 6));
    holds(among(16, List.of(0, 9, 15), SPLIT), stepsAtMost("split", 6));
    splits(16, List.of(7, 15));
  }

  private void splits(int threads, List<Integer> callers) {
    int all = callers.size();
    holds(
        among(threads, callers, SPLIT),
        LOCK_FREE, // With one call each, this is wait-freedom too.
        everyHistory(
            "every call returns stop, right or down",
            h -> WORDS.stream().mapToLong(word -> told(h, word)).sum() == all),
        everyHistory("at most one stops", h -> told(h, "stop") <= 1),
        everyHistory("not all go right", h -> told(h, "right") < all),
        everyHistory("not all go down", h -> told(h, "down") < all));
  }

  private static long told(History history, String word) {
    return history.calls().stream().filter(call -> word.equals(call.result())).count();
  }

  /** Of {@code threads} threads, only the {@code active} ones make these calls. */
  private Scenario among(int threads, List<Integer> active, Op... calls) {
    Scenario scenario = Scenario.object(this::create);
    for (int id = 0; id < threads; id++) {
      scenario = active.contains(id) ? scenario.thread(calls) : scenario.thread();
    }
    return scenario;
  }
}
