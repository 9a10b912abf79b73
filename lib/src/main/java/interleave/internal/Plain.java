package interleave.internal;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The form in which results are compared, whatever boxed type a file or a class gave them. */
public final class Plain {
  private Plain() {}

  /** A copy of the value with whole numbers as Integer where they fit, and arrays as lists. */
  public static @Nullable Object of(@Nullable Object value) {
    if (value == null || value instanceof Integer) {
      return value;
    }
    if (value instanceof Long
        || value instanceof Short
        || value instanceof Byte
        || (value instanceof BigInteger big && big.bitLength() < Long.SIZE)) {
      long number = ((Number) value).longValue();
      return number == (int) number ? (Object) (int) number : (Object) number;
    }
    List<@Nullable Object> items = new ArrayList<>();
    if (value instanceof List<?> list) {
      list.forEach(item -> items.add(of(item)));
    } else if (value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        items.add(of(Array.get(value, i)));
      }
    } else {
      return value;
    }
    return Collections.unmodifiableList(items);
  }
}
