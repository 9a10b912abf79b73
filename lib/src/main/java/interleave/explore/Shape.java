package interleave.explore;

import interleave.memory.Cell;
import interleave.memory.MisuseException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Copies an object's present contents into an immutable key. The explorer merges by these keys and
 * not by users' {@code equals}, which may ignore a field that later changes what a thread does.
 */
final class Shape {
  private static final int MAX_DEPTH = 400;
  private static final List<Object> NULL = List.of();

  private static final ClassValue<Boolean> HAS_EQUALS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            return type.getMethod("equals", Object.class).getDeclaringClass() != Object.class;
          } catch (NoSuchMethodException e) {
            throw new LinkageError("Every class has equals", e);
          }
        }
      };

  private record Identity(Object object) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Identity that && that.object == object;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(object);
    }
  }

  private final Set<Object> fixed;
  private final @Nullable String storedIn;
  private boolean mutable;

  private Shape(Set<Object> fixed, @Nullable String storedIn) {
    this.fixed = fixed;
    this.storedIn = storedIn;
  }

  /** For a value put in the cell or local {@code name}; refuses one that has no {@code equals}. */
  static Shape ofStored(Set<Object> fixed, String name) {
    return new Shape(fixed, name);
  }

  /** For a thread's own data, which may be arrays and other changing objects. */
  static Shape ofPrivate(Set<Object> fixed) {
    return new Shape(fixed, null);
  }

  /** Whether anything seen so far could change later. */
  boolean mutable() {
    return mutable;
  }

  Object key(@Nullable Object object) {
    return key(object, 0);
  }

  private Object key(@Nullable Object object, int depth) {
    if (object == null) {
      return NULL;
    }
    if (Reflection.constant(object)) {
      return object;
    }
    if (object instanceof Provided
        || object instanceof Cell<?>
        || fixed.contains(object)
        || Reflection.inert(object)) {
      return new Identity(object);
    }
    Class<?> type = object.getClass();
    if (depth > MAX_DEPTH) {
      throw new MisuseException(
          "A %s contains itself, or is nested over %d deep, so the explorer cannot compare it."
              .formatted(Reflection.name(type), MAX_DEPTH));
    }
    if (storedIn != null && !HAS_EQUALS.get(type)) {
      throw new MisuseException(
          "%s was given a %s, which has no equals. Store a record, or a List.of(...) for an array."
              .formatted(storedIn, type.getSimpleName()));
    }
    List<@Nullable Object> parts = Reflection.elements(object);
    Object tag = type;
    if (parts != null) {
      mutable |= !Reflection.frozen(object);
      tag = family(object);
    } else if (Reflection.closed(type)) {
      return closed(object, depth);
    } else {
      parts = fieldsOf(object);
    }
    List<Object> key = new ArrayList<>(parts.size() + 1);
    key.add(tag);
    for (Object part : parts) {
      key.add(key(part, depth + 1));
    }
    return new Key(key);
  }

  /** Lists of small numbers collide badly under List.hashCode, so the hash is mixed and kept. */
  private record Key(List<Object> parts, int hash) {
    Key(List<Object> parts) {
      this(parts, mix(parts));
    }

    private static int mix(List<Object> parts) {
      int hash = 0;
      for (Object part : parts) {
        hash = Integer.rotateLeft((hash + part.hashCode()) * 0x9E3779B1, 13);
      }
      return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && that.hash == hash && that.parts.equals(parts);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private static Class<?> family(Object container) {
    if (container instanceof List<?>) {
      return List.class;
    }
    if (container instanceof Set<?>) {
      return Set.class;
    }
    return container instanceof Map<?, ?> ? Map.class : container.getClass();
  }

  private List<@Nullable Object> fieldsOf(Object object) {
    List<@Nullable Object> parts = new ArrayList<>();
    for (Field field : Reflection.fields(object.getClass())) {
      if (!Modifier.isStatic(field.getModifiers())) {
        mutable |= !Modifier.isFinal(field.getModifiers());
        parts.add(Reflection.read(field, object));
      }
    }
    return parts;
  }

  private Object closed(Object object, int depth) {
    Class<?> type = object.getClass();
    if (object instanceof AtomicReference<?> reference) {
      return List.of(type, key(reference.get(), depth + 1));
    }
    if (object instanceof Map.Entry<?, ?> entry) {
      mutable = true;
      return List.of(type, key(entry.getKey(), depth + 1), key(entry.getValue(), depth + 1));
    }
    if (HAS_EQUALS.get(type)
        || object instanceof AtomicInteger
        || object instanceof AtomicLong
        || object instanceof AtomicBoolean
        || object instanceof CharSequence) {
      mutable = true;
      return List.of(type, object.toString());
    }
    throw new MisuseException(
        ("The explorer cannot look inside a %s, which a call returns or an await or retry uses."
                + " Use numbers, records, arrays and lists there.")
            .formatted(type.getSimpleName()));
  }
}
