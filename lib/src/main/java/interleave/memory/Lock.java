package interleave.memory;

/** Guards a critical section. Not reentrant. */
public interface Lock {
  /** Returns when the calling thread may enter the critical section. */
  void lock();

  /** Leaves the critical section. */
  void unlock();
}
