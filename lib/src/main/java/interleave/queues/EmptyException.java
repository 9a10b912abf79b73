package interleave.queues;

/** There is no item to remove. A history shows it as the response {@code empty}. */
public final class EmptyException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** An ordinary answer, given millions of times in a run, so it has no stack trace. */
  public EmptyException() {
    super(null, null, false, false);
  }
}
