package interleave.check;

import interleave.internal.Plain;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers distinct values 0, 1, 2 and so on, as they are added. */
final class ValueIndex {
  private final Map<@Nullable Object, Integer> numbers;

  ValueIndex(int expected) {
    numbers = new HashMap<>(expected + expected / 3 + 1);
  }

  /** Gives the value the next number; false if it has one already. */
  boolean add(@Nullable Object value) {
    return numbers.putIfAbsent(Plain.of(value), numbers.size()) == null;
  }

  /** The value's number, or -1. */
  int find(@Nullable Object value) {
    return numbers.getOrDefault(Plain.of(value), -1);
  }
}
