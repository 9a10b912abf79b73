package interleave.locks;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;

/**
 * A second attempt at a two-thread lock: offer to wait, until the other thread makes the same offer
 * (Herlihy and Shavit, chapter 2). It gives mutual exclusion from one atomic cell, but a thread
 * that runs alone waits for ever.
 */
public final class LockTwo implements Lock {
  private final Memory memory;
  private final Register<Integer> victim;

  /** A lock for threads 0 and 1. */
  public LockTwo(Memory memory) {
    if (memory.threads() > 2) {
      throw new MisuseException("LockTwo is for two threads, not " + memory.threads() + ".");
    }
    this.memory = memory;
    victim = memory.atomic("victim", 0);
  }

  @Override
  public void lock() {
    int me = memory.me();
    victim.write(me);
    memory.doorway();
    memory.await(() -> victim.read() != me);
  }

  @Override
  public void unlock() {}
}
