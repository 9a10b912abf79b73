package interleave.history;

import interleave.memory.MisuseException;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Copies arrays and collections, so that a recorded value cannot change after the fact. */
final class Frozen {
  private Frozen() {}

  static Op op(Op op) {
    List<@Nullable Object> args = op.args();
    for (int i = 0; i < args.size(); i++) {
      if (!isCommon(args.get(i))) {
        return new Op(op.method(), items(args.toArray(), 0));
      }
    }
    return op;
  }

  static @Nullable Object value(@Nullable Object value) {
    return isCommon(value) ? value : copy(value, 0);
  }

  /** Tests against classes take a nanosecond. Failing tests against interfaces take tens. */
  private static boolean isCommon(@Nullable Object value) {
    return value == null
        || value instanceof Number
        || value instanceof Enum<?>
        || value instanceof Boolean
        || value instanceof Thrown
        || value instanceof String;
  }

  private static @Nullable Object copy(@Nullable Object value, int depth) {
    if (value == null || isCommon(value)) {
      return value;
    }
    if (value instanceof Collection<?> collection) {
      List<@Nullable Object> items = items(collection.toArray(), depth + 1);
      return value instanceof Set<?>
          ? Collections.unmodifiableSet(new LinkedHashSet<>(items))
          : items;
    }
    if (value instanceof Map<?, ?> map) {
      requireShallow(depth + 1);
      Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
      map.forEach((key, item) -> entries.put(copy(key, depth + 1), copy(item, depth + 1)));
      return Collections.unmodifiableMap(entries);
    }
    if (value.getClass().isArray()) {
      Object[] items = new Object[Array.getLength(value)];
      Arrays.setAll(items, i -> Array.get(value, i));
      return items(items, depth + 1);
    }
    return value;
  }

  /** Takes over the array. */
  private static List<@Nullable Object> items(@Nullable Object[] items, int depth) {
    requireShallow(depth);
    for (int i = 0; i < items.length; i++) {
      items[i] = copy(items[i], depth);
    }
    return Collections.unmodifiableList(Arrays.asList(items));
  }

  private static void requireShallow(int depth) {
    if (depth > Limits.DEPTH) {
      throw new MisuseException(
          "A value cannot be recorded: it contains itself, or is nested more than %d deep."
              .formatted(Limits.DEPTH));
    }
  }
}
