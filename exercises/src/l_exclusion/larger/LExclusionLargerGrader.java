package l_exclusion.larger;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.STARVATION_FREE;
import static interleave.explore.Property.atMostInside;

import interleave.Scenario;
import interleave.grader.Grader;
import org.junit.jupiter.api.Test;

/** Judges the mutants that get full marks, by searches that grading has no time for. */
class LExclusionLargerGrader extends Grader {
  @Test
  void moreRounds() {
    holds(lock(1).script("L L|L L|L L"), atMostInside(1), DEADLOCK_FREE);
    holds(lock(2).script("L L L|L L L|L L"), atMostInside(2), DEADLOCK_FREE);
  }

  @Test
  void fourThreads() {
    holds(lock(2).script("L|lock()|L|L"), atMostInside(2), DEADLOCK_FREE);
  }

  @Test
  void noStarvation() {
    holds(lock(2).script("L|L|-|L"), STARVATION_FREE);
    holds(lock(3).script("L|L|L|L"), STARVATION_FREE);
  }

  private Scenario lock(int room) {
    return Scenario.lock(memory -> create(memory, room));
  }
}
