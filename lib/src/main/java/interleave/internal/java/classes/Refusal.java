package interleave.internal.java.classes;

/** The code does something that the explorer cannot follow. The interpreter adds where. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** {@code what} completes a sentence about a thread: "uses java.io.File". */
  public Refusal(String what) {
    super(what, null, false, false);
  }
}
