package interleave.history;

import org.jspecify.annotations.Nullable;

/**
 * One method call: an invocation and, unless it is pending, its response.
 *
 * @param thread an index into {@link History#threads()}
 * @param object the name of the object called
 * @param op the method and its arguments
 * @param result the value returned, {@link #VOID} or a {@link Thrown}; null for nil or if pending
 * @param start the invocation's place in the order of all events; not a time
 * @param end the response's place in that order, or {@link #PENDING}
 */
public record Call(
    int thread, String object, Op op, @Nullable Object result, long start, long end) {
  /** The {@link #end} of a call that has not returned. */
  public static final long PENDING = Long.MAX_VALUE;

  /** The result of a method that returns nothing. */
  public static final Object VOID = Nothing.VOID;

  private enum Nothing {
    VOID;

    @Override
    public String toString() {
      return "void";
    }
  }

  /** Whether the call has no response. */
  public boolean pending() {
    return end == PENDING;
  }

  /** Whether this call returned before the other was invoked. */
  public boolean precedes(Call other) {
    return end < other.start;
  }

  /** Whether neither call precedes the other. */
  public boolean overlaps(Call other) {
    return !precedes(other) && !other.precedes(this);
  }

  /** The call as pictures label it: {@code write(1)}, {@code read() → 0}. */
  public String label() {
    return pending() || VOID.equals(result) ? op.toString() : op + " → " + show(result);
  }

  static String show(@Nullable Object value) {
    return value == null ? "nil" : value.toString();
  }
}
