package interleave.snapshots;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/**
 * What a snapshot means: an array behind a lock, so that calls happen one at a time (Herlihy and
 * Shavit, chapter 4). Blocking: a thread that halts with the lock stops all the others. Besides the
 * lock's steps, an update takes one and a scan n.
 */
public final class SequentialSnapshot<T> implements Snapshot<T> {
  private final Memory memory;
  private final Lock lock;
  private final List<Register<T>> slots;

  /** A slot per thread, each holding {@code initial}. */
  public SequentialSnapshot(Memory memory, T initial) {
    this.memory = memory;
    lock = memory.lock("lock");
    slots = memory.perThread("slot", initial);
  }

  @Override
  public void update(T value) {
    lock.lock(); // Linearization point.
    try {
      slots.get(memory.me()).write(value);
    } finally {
      lock.unlock();
    }
  }

  @Override
  public List<T> scan() {
    lock.lock(); // Linearization point.
    try {
      return slots.stream().map(Register::read).toList();
    } finally {
      lock.unlock();
    }
  }
}
