package interleave.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares arguments and results by value, whatever boxed type a file or a class gave them. */
final class Values {
  private Values() {}

  /** The value with whole numbers as Integer where they fit, and arrays as lists. */
  static @Nullable Object plain(@Nullable Object value) {
    if (value == null || value instanceof Integer) {
      return value;
    }
    if (value instanceof Long
        || value instanceof Short
        || value instanceof Byte
        || (value instanceof BigInteger big && big.bitLength() < Long.SIZE)) {
      return number(((Number) value).longValue());
    }
    if (value instanceof Object[] array) {
      return plain(Arrays.asList(array));
    }
    if (value instanceof List<?> list) {
      List<@Nullable Object> items = new ArrayList<>(list.size());
      list.forEach(item -> items.add(plain(item)));
      return Collections.unmodifiableList(items);
    }
    return value;
  }

  static Object number(long value) {
    if (value == (int) value) {
      return (int) value;
    }
    return value;
  }

  static boolean same(@Nullable Object a, @Nullable Object b) {
    return Objects.equals(a, b) || Objects.equals(plain(a), plain(b));
  }

  static String show(@Nullable Object value) {
    return value == null ? "nil" : value.toString();
  }
}
