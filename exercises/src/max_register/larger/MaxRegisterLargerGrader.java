package max_register.larger;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.LINEARIZABLE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.check.Spec;
import interleave.grader.Grader;
import interleave.history.Call;
import org.junit.jupiter.api.Test;

class MaxRegisterLargerGrader extends Grader {
  private static final Spec<Integer> MAXIMUM =
      Spec.of(
          0,
          (max, op) ->
              op.method().equals("readMax")
                  ? Spec.next(max, max)
                  : Spec.next(Math.max(max, (Integer) op.args().get(0)), Call.VOID));

  @Test
  void everyPairOfValues() {
    for (int m = 2; m <= 6; m++) {
      for (int high = 1; high < m; high++) {
        for (int low = 0; low < high; low++) {
          isRight(m, "r r|w%d r|w%d r".formatted(high, low));
        }
      }
    }
  }

  @Test
  void moreThreadsAndValues() {
    isRight(5, "r|r|w1 w4|w3|w2");
    isRight(9, "r r|w1 w5 w3 w8|w4 w2 w7 w6");
  }

  private void isRight(int m, String script) {
    holds(
        Scenario.object(memory -> create(memory, m), MAXIMUM)
            .script(script.replace("r", "readMax()").replaceAll("w(\\d+)", "writeMax($1)")),
        LINEARIZABLE,
        DEADLOCK_FREE,
        stepsAtMost("readMax", 2 * m),
        stepsAtMost("writeMax", 2 * m));
  }
}
