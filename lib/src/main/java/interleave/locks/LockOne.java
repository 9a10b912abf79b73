package interleave.locks;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import java.util.List;

/**
 * A first attempt at a two-thread lock: raise your flag, then wait until the other's is down
 * (Herlihy and Shavit, chapter 2). It gives mutual exclusion from two atomic bits, but deadlocks if
 * both threads raise their flags before either looks.
 */
public final class LockOne implements Lock {
  private final Memory memory;
  private final List<Register<Boolean>> flag;

  /** A lock for threads 0 and 1. */
  public LockOne(Memory memory) {
    if (memory.threads() > 2) {
      throw new MisuseException("LockOne is for two threads, not " + memory.threads() + ".");
    }
    this.memory = memory;
    flag = memory.array("flag", 2, false);
  }

  @Override
  public void lock() {
    int me = memory.me();
    int other = 1 - me;
    flag.get(me).write(true);
    memory.doorway();
    memory.await(() -> !flag.get(other).read());
  }

  @Override
  public void unlock() {
    flag.get(memory.me()).write(false);
  }
}
