package fast_lock.larger;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.MUTUAL_EXCLUSION;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import org.junit.jupiter.api.Test;

/** Judges the mutants that get full marks, by searches that grading has no time for. */
class FastLockLargerGrader extends Grader {
  private final Scenario lock = Scenario.lock(this::create);

  @Test
  void moreRounds() {
    holds(lock.script("L L L L|L L L L"), MUTUAL_EXCLUSION, DEADLOCK_FREE);
    holds(lock.script("L L|L L|L L"), MUTUAL_EXCLUSION, DEADLOCK_FREE);
  }

  @Test
  void fourThreads() {
    holds(lock.script("L|L|L|L"), MUTUAL_EXCLUSION, DEADLOCK_FREE);
  }

  @Test
  void fastAlone() {
    for (int id = 0; id < 26; id += 5) {
      holds(lock.script(among(26, "L L L", id)), stepsAtMost("lock", 8), stepsAtMost("unlock", 4));
    }
  }
}
