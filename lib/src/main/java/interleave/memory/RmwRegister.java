package interleave.memory;

import java.util.Objects;
import java.util.function.UnaryOperator;

/** An atomic register that can also read, modify and write in a single step. */
public interface RmwRegister<T> extends Register<T> {
  /** Applies {@code change}, which must be a pure function, and returns the value before. */
  T getAndUpdate(UnaryOperator<T> change);

  /** Stores {@code value} and returns the value before. */
  default T getAndSet(T value) {
    return getAndUpdate(old -> value);
  }

  /** Stores {@code value} if the register's value equals {@code expected}; says whether it did. */
  default boolean compareAndSet(T expected, T value) {
    T before = getAndUpdate(old -> Objects.equals(old, expected) ? value : old);
    return Objects.equals(before, expected);
  }
}
