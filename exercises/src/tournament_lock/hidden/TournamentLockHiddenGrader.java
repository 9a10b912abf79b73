package tournament_lock.hidden;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.MUTUAL_EXCLUSION;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Trees of other shapes than students see, against answers that fit only those. */
class TournamentLockHiddenGrader extends Grader {
  @Test
  @Points(value = 2, needs = "pairs")
  void unevenTrees() {
    for (String pair : List.of(among(6, "L", 1, 5), among(11, "L", 4, 6), among(11, "L", 8, 10))) {
      holds(Scenario.lock(this::create).script(pair), MUTUAL_EXCLUSION, DEADLOCK_FREE);
    }
  }
}
