package l_exclusion;

import interleave.memory.Lock;
import interleave.memory.Memory;

/** A lock that up to {@code room} threads may hold at once. */
public class LExclusion implements Lock {
  private final Memory memory;
  private final int room;

  public LExclusion(Memory memory, int room) {
    this.memory = memory;
    this.room = room;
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
