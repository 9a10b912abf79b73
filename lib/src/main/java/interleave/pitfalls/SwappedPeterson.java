package interleave.pitfalls;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import java.util.List;

/**
 * Peterson's lock with its two writes swapped. No mutual exclusion: between the writes a thread has
 * given way but shows no interest, so the other enters, having just released it by becoming the
 * victim.
 */
public final class SwappedPeterson implements Lock {
  private final Memory memory;
  private final List<Register<Boolean>> flag;
  private final Register<Integer> victim;

  /** A lock for threads 0 and 1. */
  public SwappedPeterson(Memory memory) {
    if (memory.threads() > 2) {
      throw new MisuseException(
          "SwappedPeterson is for two threads, not " + memory.threads() + ".");
    }
    this.memory = memory;
    flag = memory.array("flag", 2, false);
    victim = memory.atomic("victim", 0);
  }

  @Override
  public void lock() {
    int me = memory.me();
    int other = 1 - me;
    victim.write(me); // Wrong: this must come after the flag.
    flag.get(me).write(true);
    memory.doorway();
    memory.await(() -> !flag.get(other).read() || victim.read() != me);
  }

  @Override
  public void unlock() {
    flag.get(memory.me()).write(false);
  }
}
