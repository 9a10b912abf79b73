package interleave.registers;

/**
 * A value with a timestamp, so that a reader can tell the newer of two. Traces show the value 3
 * with stamp 1 as {@code 3@t1}.
 *
 * @param stamp grows from one write to the next; 0 for an initial value
 * @param value what was written
 */
public record Stamped<T>(long stamp, T value) {
  /** A register's initial value, older than any write. */
  public static <T> Stamped<T> initial(T value) {
    return new Stamped<>(0, value);
  }

  /** The one with the higher stamp; {@code first} if they tie. */
  public static <T> Stamped<T> max(Stamped<T> first, Stamped<T> second) {
    return second.stamp > first.stamp ? second : first;
  }

  @Override
  public String toString() {
    return value + "@t" + stamp;
  }
}
