package repair_polite_lock.larger;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.MUTUAL_EXCLUSION;

import interleave.Scenario;
import interleave.grader.Grader;
import org.junit.jupiter.api.Test;

/** Judges the mutants that get full marks, by searches that grading has no time for. */
class RepairPoliteLockLargerGrader extends Grader {
  @Test
  void twentyRounds() {
    Scenario lock = Scenario.lock(this::create).script(among(2, "L ".repeat(20), 0, 1));
    holds(lock, MUTUAL_EXCLUSION, DEADLOCK_FREE);
  }
}
