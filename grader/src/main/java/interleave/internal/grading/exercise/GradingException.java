package interleave.internal.grading.exercise;

/** Bad input to a grading command, or a faulty exercise. The message tells the whole story. */
public final class GradingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public GradingException(String message) {
    super(message);
  }
}
