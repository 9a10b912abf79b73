package max_register;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.LINEARIZABLE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.check.Spec;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.history.Call;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class MaxRegisterGrader extends Grader {
  private static final int MANY = 13;

  private static final Spec<Integer> MAXIMUM =
      Spec.of(
          0,
          (max, op) ->
              op.method().equals("readMax")
                  ? Spec.next(max, max)
                  : Spec.next(Math.max(max, (Integer) op.args().get(0)), Call.VOID));

  @Test
  @Points(4)
  void oneWriter() {
    holds(register(2, "r w0 r w1 w0 r"), LINEARIZABLE, DEADLOCK_FREE);
    holds(register(4, "r r|w3 w1"), LINEARIZABLE, DEADLOCK_FREE);
    holds(register(4, "r r|r|w1 w2 w1 w3"), LINEARIZABLE, DEADLOCK_FREE);
    holds(register(7, "r r|w2 w2 w5 w4 w0 w6"), LINEARIZABLE, DEADLOCK_FREE);
    holds(register(3, "r r|w2 w1"), LINEARIZABLE, DEADLOCK_FREE);
    holds(register(8, "r|w1 w4 w2 w7 w5"), LINEARIZABLE, DEADLOCK_FREE);
    holds(register(40, "r|w37 w2"), LINEARIZABLE, DEADLOCK_FREE);
    holds(register(4, "w1 r w0 ".repeat(135) + "w3 r w2 r"), LINEARIZABLE, DEADLOCK_FREE);
    holds(register(260, "w70 r w128 w127 r w259 w256 r"), LINEARIZABLE, DEADLOCK_FREE);
  }

  @Test
  @Points(4)
  void severalWriters() {
    holds(register(4, "r r|w3|w1"), LINEARIZABLE, DEADLOCK_FREE);
    holds(register(4, "w1 r w3 r|w2 r w1 r"), LINEARIZABLE, DEADLOCK_FREE);
    holds(register(5, "r|w1 w4|w3 r w2"), LINEARIZABLE, DEADLOCK_FREE);
    holds(register(4, "r|w1|w2|w3"), LINEARIZABLE, DEADLOCK_FREE);
    holds(register(21, "-|r|-|-|w19|-|w2"), LINEARIZABLE, DEADLOCK_FREE);
    holdsOnSamples(crowd(), 6, LINEARIZABLE, DEADLOCK_FREE);
  }

  @Test
  @Points(
      value = 2,
      needs = {"oneWriter", "severalWriters"})
  @DisplayName("Wait-free")
  void waitFree() {
    holds(register(4, "r|w1 w3|w2"), stepsAtMost("readMax", 8), stepsAtMost("writeMax", 8));
    holds(register(8, "r|w1 w2 w4 w5 w7"), stepsAtMost("readMax", 16), stepsAtMost("writeMax", 16));
    holdsOnSamples(crowd(), 2, stepsAtMost("readMax", 42), stepsAtMost("writeMax", 42));
  }

  /** Three of many threads write values that mostly rise, and read after each. */
  private Scenario crowd() {
    String idle = "|-".repeat((MANY - 3) / 2) + "|";
    return register(
        21,
        String.join(
            idle, "w3 r w1 r w12 r w17 r", "w2 r w9 r w7 r w20 r", "r w5 r w14 r w11 w19 r"));
  }

  /** In the script, r is readMax() and wN is writeMax(N). */
  private Scenario register(int m, String script) {
    return Scenario.object(memory -> create(memory, m), MAXIMUM)
        .script(script.replace("r", "readMax()").replaceAll("w(\\d+)", "writeMax($1)"));
  }
}
