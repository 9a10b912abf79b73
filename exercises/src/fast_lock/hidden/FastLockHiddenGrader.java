package fast_lock.hidden;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.MUTUAL_EXCLUSION;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import org.junit.jupiter.api.Test;

/** Three threads with higher ids than students see. */
class FastLockHiddenGrader extends Grader {
  @Test
  @Points(value = 2, needs = "twoThreads")
  void threeOfFour() {
    holds(Scenario.lock(this::create).script("-|L|L|L"), MUTUAL_EXCLUSION, DEADLOCK_FREE);
  }
}
