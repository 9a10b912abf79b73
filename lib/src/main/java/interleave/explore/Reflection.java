package interleave.explore;

import interleave.internal.IntRange;
import java.io.PrintStream;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks inside users' objects, through their fields. */
final class Reflection {
  private static final Set<Class<?>> CONSTANTS =
      Set.of(
          Integer.class,
          Boolean.class,
          Long.class,
          String.class,
          Character.class,
          Byte.class,
          Short.class,
          Double.class,
          Float.class,
          BigInteger.class,
          BigDecimal.class,
          Duration.class,
          Class.class);

  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          List<Field> fields = new ArrayList<>();
          for (Class<?> c = type; c != null && !closed(c); c = c.getSuperclass()) {
            for (Field field : c.getDeclaredFields()) {
              // Names with a leading $ belong to the compiler or to a coverage tool.
              if (!field.getName().startsWith("$")) {
                field.setAccessible(true);
                fields.add(field);
              }
            }
          }
          return List.copyOf(fields);
        }
      };

  private Reflection() {}

  /** Whether the object is a value that can never change and has no parts to look at. */
  static boolean constant(Object object) {
    return CONSTANTS.contains(object.getClass()) || object instanceof Enum<?>;
  }

  /** Whether the object has no state that could carry a message from one thread to another. */
  static boolean inert(Object object) {
    Class<?> type = object.getClass();
    return object instanceof IntRange
        || object instanceof PrintStream
        || (closed(type) && (type.isHidden() || type.isEnum()));
  }

  /** Whether the class's fields are out of reach, as the JDK's are. */
  static boolean closed(Class<?> type) {
    return type.getName().startsWith("java.")
        || !type.getModule().isOpen(type.getPackageName(), Reflection.class.getModule());
  }

  /** The static and instance fields of a class and of its superclasses, as far as they are open. */
  static List<Field> fields(Class<?> type) {
    return FIELDS.get(type);
  }

  static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError("The field was made accessible: " + field, e);
    }
  }

  /** The elements of an array, Optional, or JDK collection or map; null for anything else. */
  static @Nullable List<@Nullable Object> elements(Object object) {
    List<@Nullable Object> elements = new ArrayList<>();
    if (object.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(object); i++) {
        elements.add(Array.get(object, i));
      }
    } else if (!closed(object.getClass())) {
      return null;
    } else if (object instanceof Collection<?> collection) {
      elements.addAll(collection);
    } else if (object instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        elements.add(entry.getKey());
        elements.add(entry.getValue());
      }
    } else if (object instanceof Optional<?> optional) {
      optional.ifPresent(elements::add);
    } else {
      return null;
    }
    return elements;
  }

  /** Whether a container's elements are fixed for good, as those of {@code List.of} are. */
  static boolean frozen(Object container) {
    String name = container.getClass().getName();
    return container instanceof Optional<?>
        || name.startsWith("java.util.ImmutableCollections$")
        || name.startsWith("java.util.Collections$Empty")
        || name.startsWith("java.util.Collections$Singleton")
        || name.startsWith("java.util.Collections$Copies");
  }

  /** The class's name as its author wrote it. */
  static String name(Class<?> type) {
    return type.isHidden() || type.isAnonymousClass() ? "the object" : type.getSimpleName();
  }
}
