package interleave.live;

/**
 * Takes a worker out of the user's code. An Error, so that {@code catch (Exception)} lets it by.
 */
final class Unwind extends Error {
  private static final long serialVersionUID = 1;

  private final boolean deadlock;

  private Unwind(String message, boolean deadlock) {
    super(message, null, false, false);
    this.deadlock = deadlock;
  }

  static Unwind cancelled() {
    return new Unwind("The run was stopped.", false);
  }

  static Unwind deadlocked() {
    return new Unwind("The threads are deadlocked.", true);
  }

  /** Swallows a deadlock, which is a result, and passes a cancellation on. */
  void rethrowIfCancelled() {
    if (!deadlock) {
      throw this;
    }
  }
}
