package cells;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.RmwRegister;

/** Stands for a notebook: an answer in one cell, which uses a class from another. */
public final class Cells {
  private Cells() {}

  public static class MyLock implements Lock {
    private final Memory memory;
    private final RmwRegister<Boolean> taken;

    public MyLock(Memory memory) {
      this.memory = memory;
      this.taken = memory.rmw("taken", false);
    }

    @Override
    public void lock() {
      memory.await(() -> Helper.take(taken));
    }

    @Override
    public void unlock() {
      taken.write(false);
    }
  }

  private static final class Helper {
    static boolean take(RmwRegister<Boolean> taken) {
      return !taken.getAndSet(true);
    }
  }
}
