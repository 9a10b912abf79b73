package interleave.check;

import interleave.internal.Plain;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Numbers distinct values 0, 1, 2 and so on, as they are added. Experiments mostly write small
 * counts, so those are looked up in an array, and only other values are hashed.
 */
final class ValueIndex {
  /** One more than the number of each small value; 0 if it has none. */
  private final int[] small;

  private final Map<@Nullable Object, Integer> others = new HashMap<>();
  private int size;

  ValueIndex(int expected) {
    small = new int[4 * expected];
  }

  /** Gives the value the next number; false if it has one already. */
  boolean add(@Nullable Object value) {
    Object plain = Plain.of(value);
    if (find(plain) >= 0) {
      return false;
    }
    if (plain instanceof Integer i && i >= 0 && i < small.length) {
      small[i] = ++size;
    } else {
      others.put(plain, size++);
    }
    return true;
  }

  /** The value's number, or -1. */
  int find(@Nullable Object value) {
    Object plain = Plain.of(value);
    return plain instanceof Integer i && i >= 0 && i < small.length
        ? small[i] - 1
        : others.getOrDefault(plain, -1);
  }
}
