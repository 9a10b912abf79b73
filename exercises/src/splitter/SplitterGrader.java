package splitter;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.LOCK_FREE;
import static interleave.explore.Property.everyHistory;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.explore.Property;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.history.History;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SplitterGrader extends Grader {
  private static final int MANY = 26;
  private static final Set<String> WORDS = Set.of("stop", "right", "down");

  @Test
  @Points(4)
  void oneOrTwoCallers() {
    splits(2, 0, 1);
    for (int id = 0; id < 3; id++) {
      splits(3, id);
      splits(3, id, (id + 1) % 3);
    }
    splits(MANY, 25);
    splits(MANY, 0, 24);
    splits(MANY, 5, 25);
  }

  @Test
  @Points(value = 3, needs = "oneOrTwoCallers")
  void threeCallers() {
    splits(3, 0, 1, 2);
    splits(5, 1, 3, 4);
    holdsOnSamples(everyone(7), 100, DEADLOCK_FREE, rules(7));
    holdsOnSamples(everyone(MANY), 10, DEADLOCK_FREE, rules(MANY));
  }

  @Test
  @Points(
      value = 3,
      needs = {"oneOrTwoCallers", "threeCallers"})
  void atMostSixSteps() {
    holds(callers(3, 0, 1, 2), stepsAtMost("split", 6));
    holds(callers(MANY, 1, 17, 22), stepsAtMost("split", 6), rules(3));
    holdsOnSamples(everyone(MANY), 10, stepsAtMost("split", 6));
  }

  private void splits(int threads, int... ids) {
    // With one call each, lock-freedom is wait-freedom too.
    holds(callers(threads, ids), LOCK_FREE, rules(ids.length));
  }

  private static Property[] rules(int callers) {
    return new Property[] {
      everyHistory(
          "every call returns stop, right or down",
          h -> WORDS.stream().mapToLong(word -> told(h, word)).sum() == callers),
      everyHistory("at most one stops", h -> told(h, "stop") <= 1),
      everyHistory("not all go right", h -> told(h, "right") < callers),
      everyHistory("not all go down", h -> told(h, "down") < callers)
    };
  }

  private static long told(History history, String word) {
    return history.calls().stream().filter(call -> word.equals(call.result())).count();
  }

  private Scenario everyone(int threads) {
    return callers(threads, IntStream.range(0, threads).toArray());
  }

  private Scenario callers(int threads, int... ids) {
    return Scenario.object(this::create).script(among(threads, "split()", ids));
  }
}
