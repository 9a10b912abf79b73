package interleave.live;

import interleave.memory.Lock;
import java.util.concurrent.CancellationException;

/**
 * One of the JDK's locks as one of the course's, to run or explore beside them: {@code
 * Scenario.lock(memory -> new JdkLock(new ReentrantLock()))}. A run can interrupt its waits.
 */
public final class JdkLock implements Lock {
  private final java.util.concurrent.locks.Lock lock;

  /** Passes each call on to {@code lock}. */
  public JdkLock(java.util.concurrent.locks.Lock lock) {
    this.lock = lock;
  }

  @Override
  public void lock() {
    try {
      lock.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted while waiting for the lock.");
    }
  }

  @Override
  public void unlock() {
    lock.unlock();
  }
}
