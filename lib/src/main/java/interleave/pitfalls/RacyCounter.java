package interleave.pitfalls;

import interleave.memory.Memory;
import interleave.memory.Register;

/**
 * A counter with no lock. Not linearizable: two threads can read the same count and both write the
 * next, so that one increment is lost.
 */
public final class RacyCounter {
  private final Register<Integer> count;

  /** A counter that starts at 0. */
  public RacyCounter(Memory memory) {
    count = memory.atomic("count", 0);
  }

  /** Adds one and returns the count before. */
  public int getAndIncrement() {
    int before = count.read();
    count.write(before + 1); // Wrong: the count may have changed since it was read.
    return before;
  }

  /** Adds one. */
  public void inc() {
    getAndIncrement();
  }

  /** Returns the count. */
  public int get() {
    return count.read();
  }
}
