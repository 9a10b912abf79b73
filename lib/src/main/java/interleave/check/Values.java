package interleave.check;

import interleave.internal.Plain;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares and shows arguments and results in their {@link Plain} form. */
final class Values {
  private Values() {}

  static Object number(long value) {
    if (value == (int) value) {
      return (int) value;
    }
    return value;
  }

  static boolean same(@Nullable Object a, @Nullable Object b) {
    return Objects.equals(a, b) || Objects.equals(Plain.of(a), Plain.of(b));
  }

  static String show(@Nullable Object value) {
    return value == null ? "nil" : String.valueOf(Plain.of(value));
  }
}
