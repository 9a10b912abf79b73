package fast_lock;

import interleave.memory.Lock;
import interleave.memory.Memory;

/** A lock in which a thread that is alone takes a constant number of steps. */
public class FastLock implements Lock {
  private final Memory memory;

  public FastLock(Memory memory) {
    this.memory = memory;
    // Make your cells here, and keep them in final fields. There are memory.threads() threads.
  }

  @Override
  public void lock() {
    // Wait with memory.await(() -> condition). Your id is memory.me().
    throw new UnsupportedOperationException("Write lock().");
  }

  @Override
  public void unlock() {
    throw new UnsupportedOperationException("Write unlock().");
  }
}
