package interleave.internal.grading.run;

import org.jspecify.annotations.Nullable;

/**
 * The child that a closed {@link Sandbox} leaves for the next, if the system property {@code
 * interleave.spareSandbox} is true. That saves a second or two each time, but the child holds its
 * memory until this JVM ends, which a server with a kernel for each student cannot afford.
 */
final class SpareChild {
  private static final String PROPERTY = "interleave.spareSandbox";
  private static @Nullable Child spare;

  private SpareChild() {}

  /** Keeps the child, or ends it. */
  static synchronized void offer(Child child) {
    if (Boolean.getBoolean(PROPERTY) && spare == null && child.isIdle()) {
      spare = child;
    } else {
      child.close();
    }
  }

  /** Null if there is none. */
  static synchronized @Nullable Child take() {
    Child child = spare;
    spare = null;
    if (child == null || (Boolean.getBoolean(PROPERTY) && child.isIdle())) {
      return child;
    }
    child.close();
    return null;
  }
}
