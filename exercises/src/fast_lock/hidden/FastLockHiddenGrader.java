package fast_lock.hidden;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.MUTUAL_EXCLUSION;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.history.Op;
import org.junit.jupiter.api.Test;

/** Three threads with higher ids than students see. */
class FastLockHiddenGrader extends Grader {
  @Test
  @Points(value = 2, needs = "twoThreads")
  void threeOfFour() {
    Op[] once = {Op.lock(), Op.unlock()};
    holds(
        Scenario.lock(this::create).thread().thread(once).thread(once).thread(once),
        MUTUAL_EXCLUSION,
        DEADLOCK_FREE);
  }
}
