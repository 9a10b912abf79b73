package monotonic_clock.larger;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.LINEARIZABLE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.check.Spec;
import interleave.grader.Grader;
import interleave.history.Call;
import org.junit.jupiter.api.Test;

class MonotonicClockLargerGrader extends Grader {
  private static final Spec<Integer> CLOCK =
      Spec.of(
          0,
          (time, op) ->
              op.method().equals("tick") ? Spec.next(time + 1, Call.VOID) : Spec.next(time, time));

  @Test
  void toTheEndInSmallBases() {
    isRight(2, "|r r|r r|r");
    isRight(3, "|r r|r r");
    isRight(4, "|r|r");
    isRight(5, "|r r r");
    isRight(7, "|r r");
  }

  private void isRight(int base, String readers) {
    holds(
        Scenario.object(memory -> create(memory, base), CLOCK)
            .script("tick() ".repeat(base * base - 1) + readers),
        LINEARIZABLE,
        DEADLOCK_FREE,
        stepsAtMost("read", 6),
        stepsAtMost("tick", 6));
  }
}
