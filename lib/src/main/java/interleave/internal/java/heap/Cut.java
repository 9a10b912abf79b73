package interleave.internal.java.heap;

/** One thread cannot be followed any further. The search goes on, but cannot end in a pass. */
public final class Cut extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** {@code why} completes a sentence about a thread: "allocates without end". */
  public Cut(String why) {
    super(why, null, false, false);
  }
}
