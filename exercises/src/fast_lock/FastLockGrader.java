package fast_lock;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.MUTUAL_EXCLUSION;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.history.Op;
import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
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
    for (int id : List.of(0, 11, MANY - 1)) {
      holds(
          among(MANY, List.of(id), Op.lock(), Op.unlock(), Op.lock(), Op.unlock()),
          stepsAtMost("lock", FAST),
          stepsAtMost("unlock", 4));
    }
    holds(lock.script("L L|L L"), MUTUAL_EXCLUSION, DEADLOCK_FREE);
    holds(among(6, List.of(2, 5), Op.lock(), Op.unlock()), MUTUAL_EXCLUSION, DEADLOCK_FREE);
  }

  @Test
  @Points(value = 4, needs = "twoThreads")
  void threeThreads() {
    holds(lock.script("L|L|L"), MUTUAL_EXCLUSION, DEADLOCK_FREE);
  }

  @Test
  @Points(value = 2, needs = "twoThreads")
  void fastAfterContention() {
    Scenario quiet =
        Scenario.object(
                memory -> new Aftermath(create(memory), memory.atomic("gone", false), memory))
            .named("FastLock")
            .script("L awaitQuiet() lockAlone()|L leave()");
    for (int id = 2; id < 10; id++) {
      quiet = quiet.thread();
    }
    holds(quiet, stepsAtMost("lockAlone", FAST));
  }

  /** Of {@code threads} threads, only the {@code active} ones make these calls. */
  private Scenario among(int threads, List<Integer> active, Op... calls) {
    Scenario scenario = lock;
    for (int id = 0; id < threads; id++) {
      scenario = active.contains(id) ? scenario.thread(calls) : scenario.thread();
    }
    return scenario;
  }

  /** Lets one thread lock again when the other has gone for good. */
  private record Aftermath(Lock answer, Register<Boolean> gone, Memory memory) implements Lock {
    @Override
    public void lock() {
      answer.lock();
    }

    @Override
    public void unlock() {
      answer.unlock();
    }

    void leave() {
      gone.write(true);
    }

    void awaitQuiet() {
      memory.await(gone::read);
    }

    void lockAlone() {
      answer.lock();
    }
  }
}
