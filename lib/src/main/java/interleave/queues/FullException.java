package interleave.queues;

/** There is no room for the item. A history shows it as the response {@code full}. */
public final class FullException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** An ordinary answer, given millions of times in a run, so it has no stack trace. */
  public FullException() {
    super(null, null, false, false);
  }
}
