package interleave.locks;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;

/**
 * A linearizable counter from an atomic cell and a lock, which makes the read and the write of an
 * increment one critical section. Blocking: a thread that halts inside stops every other increment.
 */
public final class LockedCounter {
  private final Lock lock;
  private final Register<Integer> count;

  /** Guards the count with the memory's own lock. */
  public LockedCounter(Memory memory) {
    this(memory, memory.lock("lock"));
  }

  /** Guards the count with {@code lock}. */
  public LockedCounter(Memory memory, Lock lock) {
    this.lock = lock;
    count = memory.atomic("count", 0);
  }

  /** Adds one and returns the count before. */
  public int getAndIncrement() {
    lock.lock();
    try {
      int before = count.read();
      count.write(before + 1); // Linearization point.
      return before;
    } finally {
      lock.unlock();
    }
  }

  /** Adds one. */
  public void inc() {
    getAndIncrement();
  }

  /** Returns the count. */
  public int get() {
    return count.read(); // Linearization point.
  }
}
