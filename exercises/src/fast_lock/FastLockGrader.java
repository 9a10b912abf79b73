package fast_lock;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.MUTUAL_EXCLUSION;
import static interleave.explore.Property.stepsAtMost;
import static java.util.Collections.nCopies;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.RmwRegister;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class FastLockGrader extends Grader {
  private static final int MANY = 24;
  private static final int FAST = 8;

  private final Scenario lock = Scenario.lock(this::create);

  @Test
  @Points(4)
  @DisplayName("Two threads, and fast when alone")
  void twoThreads() {
    holds(
        lock.script(among(MANY, "L ".repeat(260), 0)),
        stepsAtMost("lock", FAST),
        stepsAtMost("unlock", 4));
    excludes("L L|L L");
    excludes(among(MANY, "L", 0, MANY - 1));
    excludes(among(MANY, "L", 3, 19));
    Scenario oneByOne =
        Scenario.object(memory -> new OneByOne(create(memory), memory.lock("floor")))
            .named("FastLock")
            .script(everyone(MANY, "arrive() L leave()"));
    holdsOnSamples(oneByOne, 1, stepsAtMost("lock", FAST), stepsAtMost("unlock", 4));
    excludesOnSamples(among(2, "L ".repeat(70), 0, 1), 1);
  }

  @Test
  @Points(value = 4, needs = "twoThreads")
  void threeThreads() {
    excludes("L|L|L");
    excludesOnSamples(everyone(7, "L L"), 10);
    excludesOnSamples(among(MANY, "L", 1, 6, 12, 17, 22), 10);
  }

  @Test
  @Points(value = 2, needs = "twoThreads")
  void fastAfterContention() {
    Scenario quiet =
        Scenario.object(memory -> new Aftermath(create(memory), memory.rmw("gone", 0), memory))
            .named("FastLock");
    String idle = "|-".repeat(MANY - 3);
    String alone = "awaitQuiet() lockAlone()";
    holds(
        quiet.script("L leave() " + alone + "|L leave()|-" + idle), stepsAtMost("lockAlone", FAST));
    holds(quiet.script(alone + idle + "|L leave()|L leave()"), stepsAtMost("lockAlone", FAST));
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

  /** Lets one thread lock when both contenders have left. */
  private record Aftermath(Lock answer, RmwRegister<Integer> gone, Memory memory) implements Lock {
    @Override
    public void lock() {
      answer.lock();
    }

    @Override
    public void unlock() {
      answer.unlock();
    }

    void leave() {
      gone.getAndUpdate(count -> count + 1);
    }

    void awaitQuiet() {
      memory.await(() -> gone.read() == 2);
    }

    void lockAlone() {
      answer.lock();
    }
  }
}
