package tournament_lock;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.MUTUAL_EXCLUSION;
import static interleave.explore.Property.STARVATION_FREE;
import static interleave.explore.Property.stepsAtMost;
import static java.util.Collections.nCopies;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.memory.Lock;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class TournamentLockGrader extends Grader {
  private final Scenario lock = Scenario.lock(this::create);

  @Test
  @Points(3)
  @DisplayName("Any two threads, and few steps when alone")
  void pairs() {
    quickAlone();
    excludes("L L|L L");
    excludes(among(5, "L", 0, 4));
    excludes(among(5, "L", 2, 3));
    excludes(among(16, "L L", 6, 15));
    excludes(among(26, "L", 9, 25));
    Scenario oneByOne =
        Scenario.object(memory -> new OneByOne(create(memory), memory.lock("floor")))
            .named("TournamentLock")
            .script(everyone(16, "arrive() L leave()"));
    holdsOnSamples(oneByOne, 1, stepsAtMost("lock", 24), stepsAtMost("unlock", 24));
    excludes(among(2, "L ".repeat(270), 1));
    excludesOnSamples(among(2, "L ".repeat(70), 0, 1), 1);
  }

  @Test
  @Points(value = 4, needs = "pairs")
  @DisplayName("Three or four threads")
  void crowds() {
    excludes("L L|L L|L L");
    excludes("L|L|L|L");
    quickAlone();
    // Two threads meet in one round, and the winner meets the third in the next.
    excludes(among(16, "L", 0, 1, 2));
    excludes(among(16, "L", 11, 13, 15));
    excludes(among(16, "L", 3, 7, 8));
    excludesOnSamples(everyone(7, "L L"), 10);
    excludesOnSamples(everyone(26, "L"), 2);
  }

  @Test
  @Points(
      value = 3,
      needs = {"pairs", "crowds"})
  void noStarvation() {
    holds(lock.script("L|L|L"), STARVATION_FREE);
    quickAlone();
    holds(lock.script(among(16, "L", 0, 5, 15)), STARVATION_FREE);
  }

  /** It comes before the searches among many threads, which would be huge for a slow lock. */
  private void quickAlone() {
    holds(lock.script(among(16, "L", 0)), stepsAtMost("lock", 24), stepsAtMost("unlock", 24));
  }

  private void excludes(String script) {
    holds(lock.script(script), MUTUAL_EXCLUSION, DEADLOCK_FREE);
  }

  private void excludesOnSamples(String script, int runs) {
    holdsOnSamples(lock.script(script), runs, MUTUAL_EXCLUSION, DEADLOCK_FREE);
  }

  private static String everyone(int threads, String calls) {
    return String.join("|", nCopies(threads, calls));
  }

  /** Lets the threads use the lock one after another, so that each is alone. */
  private record OneByOne(Lock answer, Lock floor) implements Lock {
    void arrive() {
      floor.lock();
    }

    @Override
    public void lock() {
      answer.lock();
    }

    @Override
    public void unlock() {
      answer.unlock();
    }

    void leave() {
      floor.unlock();
    }
  }
}
