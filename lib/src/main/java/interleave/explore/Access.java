package interleave.explore;

/**
 * What a thread does in one step.
 *
 * @param slot the cell's number, or -1
 * @param value the number of the value written, or -1
 */
record Access(Kind kind, int slot, int value) {
  static final Access IDLE = new Access(Kind.IDLE, -1, -1);

  enum Kind {
    READ,
    WRITE,
    /** Read, modify and write, in one step. */
    UPDATE,
    /** Opens a write to a safe or regular cell. */
    BEGIN,
    /** Closes it. */
    END,
    /** The step of a call, an attempt or a doorway that touches no cell. */
    IDLE
  }

  /** Whether it adds to a call's cost, in which a write counts once. */
  boolean counted() {
    return kind != Kind.END && kind != Kind.IDLE;
  }
}
