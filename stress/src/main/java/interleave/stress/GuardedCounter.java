package interleave.stress;

import interleave.memory.Lock;

/**
 * A plain counter that only a lock protects: two threads inside at once can get the same number.
 */
final class GuardedCounter {
  private final Lock lock;
  private int count;

  GuardedCounter(Lock lock) {
    this.lock = lock;
  }

  int incrementAs(int thread) {
    FieldMemory.actAs(thread);
    lock.lock();
    try {
      return ++count;
    } finally {
      lock.unlock();
    }
  }
}
