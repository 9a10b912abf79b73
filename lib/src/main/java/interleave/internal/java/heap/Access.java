package interleave.internal.java.heap;

/** What kind of step a thread is about to take. */
public enum Access {
  PLAIN_READ,
  PLAIN_WRITE,
  READ,
  WRITE,
  /** A write that is no race, but may wait in a store buffer. */
  LAZY_WRITE,
  /** Read, modify and write, in one step. */
  UPDATE,
  /** The same, if the thread need not wait. */
  WAIT,
  /** Closes a write to a safe or regular cell. */
  END,
  /** Empties the store buffer, and touches nothing else. */
  FENCE,
  /** Touches nothing. */
  IDLE;

  /** Whether it adds to a call's cost. */
  public boolean counted() {
    return this != END && this != FENCE && this != IDLE;
  }

  public boolean writes() {
    return this != PLAIN_READ && this != READ && this != FENCE && this != IDLE;
  }

  public boolean plain() {
    return this == PLAIN_READ || this == PLAIN_WRITE;
  }

  public boolean buffered() {
    return this == PLAIN_WRITE || this == LAZY_WRITE;
  }

  /** Whether the store buffer must be empty first. */
  public boolean drains() {
    return this == FENCE || (writes() && !buffered());
  }
}
