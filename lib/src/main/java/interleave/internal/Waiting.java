package interleave.internal;

import interleave.history.Thrown;

/** What a specification answers to a call that has to wait. */
public final class Waiting {
  /** No call that returned has this result. */
  public static final Thrown RESULT = new Thrown("(waits)");

  private Waiting() {}
}
