package interleave.locks;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import java.util.List;

/**
 * A two-thread lock from three atomic cells (Peterson, 1981): the flags of {@link LockOne} and the
 * victim of {@link LockTwo}, each curing the other's deadlock. It is starvation-free and first
 * come, first served. A thread that runs alone enters after two writes and a read.
 */
public final class Peterson implements Lock {
  private final Memory memory;
  private final List<Register<Boolean>> flag;
  private final Register<Integer> victim;

  /** A lock for threads 0 and 1. */
  public Peterson(Memory memory) {
    if (memory.threads() > 2) {
      throw new MisuseException("Peterson is for two threads, not " + memory.threads() + ".");
    }
    this.memory = memory;
    flag = memory.array("flag", 2, false);
    victim = memory.atomic("victim", 0);
  }

  @Override
  public void lock() {
    int me = memory.me();
    int other = 1 - me;
    flag.get(me).write(true); // I am interested,
    victim.write(me); // but you go first.
    memory.doorway();
    memory.await(() -> !flag.get(other).read() || victim.read() != me);
  }

  @Override
  public void unlock() {
    flag.get(memory.me()).write(false);
  }
}
