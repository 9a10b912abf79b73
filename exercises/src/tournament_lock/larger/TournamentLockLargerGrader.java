package tournament_lock.larger;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.MUTUAL_EXCLUSION;
import static interleave.explore.Property.STARVATION_FREE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import org.junit.jupiter.api.Test;

/** Judges the mutants that get full marks, by searches that grading has no time for. */
class TournamentLockLargerGrader extends Grader {
  private final Scenario lock = Scenario.lock(this::create);

  @Test
  void crowds() {
    holds(lock.script("L L|L L|L|L"), MUTUAL_EXCLUSION, DEADLOCK_FREE);
    holds(lock.script(among(9, "L", 0, 4, 7, 8)), MUTUAL_EXCLUSION, DEADLOCK_FREE);
  }

  @Test
  void noStarvation() {
    holds(lock.script("L|L|L|L"), STARVATION_FREE);
  }

  @Test
  void quickAlone() {
    for (int id = 0; id < 16; id++) {
      holds(lock.script(among(16, "L L", id)), stepsAtMost("lock", 24), stepsAtMost("unlock", 24));
    }
  }
}
