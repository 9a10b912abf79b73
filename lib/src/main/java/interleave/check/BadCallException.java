package interleave.check;

import interleave.history.Call;

/**
 * A history cannot be judged because of one call: the specification does not know its method or
 * arguments, or the condition is not defined with it, as with a second writer of a safe register.
 */
public final class BadCallException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final transient Call call;

  BadCallException(Call call, String message) {
    super(message);
    this.call = call;
  }

  /** The first such call, in order of invocation. */
  public Call call() {
    return call;
  }
}
