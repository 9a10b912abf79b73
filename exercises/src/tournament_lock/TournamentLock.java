package tournament_lock;

import interleave.memory.Lock;
import interleave.memory.Memory;

/** A lock for any number of threads, in which each plays about log n two-thread matches. */
public class TournamentLock implements Lock {
  private final Memory memory;

  public TournamentLock(Memory memory) {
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
