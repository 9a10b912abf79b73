package tournament_lock;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.MUTUAL_EXCLUSION;
import static interleave.explore.Property.STARVATION_FREE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.history.Op;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class TournamentLockGrader extends Grader {
  private final Scenario lock = Scenario.lock(this::create);

  @Test
  @Points(3)
  @DisplayName("Any two threads, and few steps when alone")
  void pairs() {
    for (int id : List.of(0, 6, 15)) {
      holds(
          among(16, List.of(id), Op.lock(), Op.unlock()),
          stepsAtMost("lock", 24),
          stepsAtMost("unlock", 24));
    }
    holds(lock.script("L L|L L"), MUTUAL_EXCLUSION, DEADLOCK_FREE);
    for (int first = 0; first < 5; first++) {
      for (int second = first + 1; second < 5; second++) {
        holds(
            among(5, List.of(first, second), Op.lock(), Op.unlock()),
            MUTUAL_EXCLUSION,
            DEADLOCK_FREE);
      }
    }
  }

  @Test
  @Points(value = 4, needs = "pairs")
  @DisplayName("Three or four threads")
  void crowds() {
    holds(lock.script("L L|L L|L L"), MUTUAL_EXCLUSION, DEADLOCK_FREE);
    holds(lock.script("L|L|L|L"), MUTUAL_EXCLUSION, DEADLOCK_FREE);
    holds(among(8, List.of(0, 2, 7), Op.lock(), Op.unlock()), MUTUAL_EXCLUSION, DEADLOCK_FREE);
  }

  @Test
  @Points(
      value = 3,
      needs = {"pairs", "crowds"})
  void noStarvation() {
    holds(lock.script("L|L"), STARVATION_FREE);
    holds(lock.script("L|L|L"), STARVATION_FREE);
  }

  /** Of {@code threads} threads, only the {@code active} ones make these calls. */
  private Scenario among(int threads, List<Integer> active, Op... calls) {
    Scenario scenario = lock;
    for (int id = 0; id < threads; id++) {
      scenario = active.contains(id) ? scenario.thread(calls) : scenario.thread();
    }
    return scenario;
  }
}
