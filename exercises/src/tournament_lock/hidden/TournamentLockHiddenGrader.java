package tournament_lock.hidden;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.MUTUAL_EXCLUSION;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.history.Op;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Trees of other shapes than students see, against answers that fit only those. */
class TournamentLockHiddenGrader extends Grader {
  @Test
  @Points(value = 2, needs = "pairs")
  void unevenTrees() {
    for (int threads : List.of(6, 7, 11)) {
      for (int first = 0; first < threads; first++) {
        Scenario pair = Scenario.lock(this::create);
        for (int id = 0; id < threads; id++) {
          pair =
              id == first || id == (first + 2) % threads
                  ? pair.thread(Op.lock(), Op.unlock())
                  : pair.thread();
        }
        holds(pair, MUTUAL_EXCLUSION, DEADLOCK_FREE);
      }
    }
  }
}
