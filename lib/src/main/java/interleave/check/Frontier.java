package interleave.check;

/**
 * Which calls a condition lets come next, as a search builds an order and takes it apart again.
 * Only finished calls are taken here: no call has to wait for a pending one.
 */
interface Frontier {
  /** Whether every finished call has been taken. */
  boolean done();

  /**
   * Puts the finished calls that may come next into {@code into}, likeliest first; gives how many.
   */
  int ready(int[] into);

  /** Whether this pending call may come next. Ask after {@link #ready}. */
  boolean admits(int pendingCall);

  /** Whether, of two ready calls that are alike, it is never better to take the later one. */
  boolean firstIsBest();

  void take(int call);

  /** Undoes the latest {@link #take}. */
  void undo(int call);

  /** Identifies the set of calls taken. Its size does not grow with the length of the history. */
  long[] key();

  /** A horizon below which every finished call has been taken. */
  int reached();
}
