package interleave.internal.java.heap;

/** The code did something that the present {@link World} ruled out. The job must start again. */
public final class Discovery extends Error {
  private static final long serialVersionUID = 1;

  Discovery() {
    super(null, null, false, false);
  }
}
