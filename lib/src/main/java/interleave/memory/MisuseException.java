package interleave.memory;

/**
 * The code or its input breaks a rule of the model, so that no verdict on it would mean anything.
 * The message says what to write instead. It is never recorded as the result of a call.
 */
public final class MisuseException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message should tell the whole story: notebooks do not show causes. */
  public MisuseException(String message) {
    super(message);
  }
}
