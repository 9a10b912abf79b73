package interleave.internal.grading.rules;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules that reflection can check, also on a class typed in a cell, whose bytes are hidden. */
final class LoadedCheck {
  private static final Set<Class<?>> VALUES =
      Set.of(
          Boolean.class,
          Byte.class,
          Character.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          String.class,
          BigInteger.class,
          Object.class);

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private LoadedCheck() {}

  /** A sentence for each breach. Runs the classes' static initializers. */
  static List<String> faults(List<Class<?>> classes) {
    List<String> faults = new ArrayList<>();
    for (Class<?> type : classes) {
      for (Method method : type.getDeclaredMethods()) {
        if (Modifier.isSynchronized(method.getModifiers())) {
          faults.add(
              "The method %s of %s is synchronized. Threads may coordinate only through the memory."
                  .formatted(method.getName(), type.getSimpleName()));
        }
      }
      for (Field field : type.getDeclaredFields()) {
        if (field.isSynthetic()) {
          continue;
        }
        if (holdsState(field)) {
          faults.add(
              ("The field %s of %s is volatile, or static and can change. Keep shared state in"
                      + " cells from the memory, and constants in List.of(...).")
                  .formatted(field.getName(), type.getSimpleName()));
        }
      }
    }
    return faults;
  }

  private static boolean holdsState(Field field) {
    return Modifier.isVolatile(field.getModifiers())
        || (Modifier.isStatic(field.getModifiers()) && !new LoadedCheck().fixed(field, null));
  }

  private boolean fixed(Field field, @Nullable Object owner) {
    try {
      return Modifier.isFinal(field.getModifiers())
          && field.trySetAccessible()
          && immutable(field.get(owner));
    } catch (IllegalAccessException e) {
      throw new LinkageError("The field was made accessible: " + field, e);
    }
  }

  private boolean immutable(@Nullable Object value) {
    if (value == null || VALUES.contains(value.getClass()) || !seen.add(value)) {
      return true;
    }
    Class<?> type = value.getClass();
    if (type.isArray() || type.getName().startsWith("java.")) {
      return type.isHidden() || type.isEnum() || immutableContainer(value);
    }
    for (;
        type != Object.class && type != Record.class && type != Enum.class;
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !fixed(field, value)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean immutableContainer(Object value) {
    if (value instanceof Optional<?> optional) {
      return immutable(optional.orElse(null));
    }
    if (!value.getClass().getName().matches(".*(Immutable|\\$(Unmodifiable|Empty|Copies)).*")) {
      return false;
    }
    if (value instanceof Map<?, ?> map) {
      return allImmutable(map.keySet()) && allImmutable(map.values());
    }
    return value instanceof Collection<?> items && allImmutable(items);
  }

  private boolean allImmutable(Collection<?> items) {
    return items.stream().allMatch(this::immutable);
  }
}
