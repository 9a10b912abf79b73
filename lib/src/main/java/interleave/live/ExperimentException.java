package interleave.live;

import org.jspecify.annotations.Nullable;

/**
 * A live run gave no result: a thread threw, or did not finish. The message tells the whole story,
 * because notebooks do not show causes.
 */
public final class ExperimentException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ExperimentException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
