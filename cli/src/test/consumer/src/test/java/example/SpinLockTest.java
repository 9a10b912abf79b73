package example;

import interleave.Scenario;
import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.RmwRegister;
import org.junit.jupiter.api.Test;

/** One test passes, and one fails on purpose to show its counterexample. */
class SpinLockTest {
  record SpinLock(Memory memory, RmwRegister<Boolean> taken, boolean inOneStep) implements Lock {
    @Override
    public void lock() {
      if (inOneStep) {
        memory.await(() -> taken.compareAndSet(false, true));
      } else {
        memory.await(() -> !taken.read());
        taken.write(true);
      }
    }

    @Override
    public void unlock() {
      taken.write(false);
    }
  }

  private static Scenario scenario(boolean inOneStep) {
    return Scenario.lock(memory -> new SpinLock(memory, memory.rmw("taken", false), inOneStep))
        .script("L|L");
  }

  @Test
  void compareAndSetExcludes() {
    scenario(true).explore().expect("correct");
  }

  @Test
  void readThenWriteExcludes() {
    scenario(false).explore().expect("correct");
  }
}
