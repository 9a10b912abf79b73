package interleave.internal.copies;

import interleave.internal.Host;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that the calling thread can reach from some objects, at one moment. Two shapes are the same
 * if no code could tell them apart. None of the user's code is run, and so no {@code equals}.
 */
final class Shape {
  private static final int LARGEST = 1_000_000;
  private static final Field LOCALS =
      Objects.requireNonNull(Fields.named(Thread.class, "threadLocals"));

  private record Link(int number) {}

  /** The objects, in the order in which they were met. */
  final List<Object> objects = new ArrayList<>();

  private final IdentityHashMap<Object, Link> links = new IdentityHashMap<>();
  private final List<@Nullable Object> contents = new ArrayList<>();

  /** Adds what can be reached from {@code root}. */
  void add(@Nullable Object root) {
    int next = objects.size();
    note(root);
    while (next < objects.size() && isWhole()) {
      open(objects.get(next++));
    }
  }

  boolean isSameAs(Shape other) {
    return isWhole() && contents.equals(other.contents);
  }

  private boolean isWhole() {
    return contents.size() < LARGEST;
  }

  private void note(@Nullable Object value) {
    if (value == null || Fields.isValue(value)) {
      contents.add(value);
      return;
    }
    Link link = links.get(value);
    if (link == null) {
      link = new Link(objects.size());
      links.put(value, link);
      objects.add(value);
    }
    contents.add(link);
  }

  private void open(Object object) {
    Class<?> type = object.getClass();
    contents.add(type);
    if (type.isArray()) {
      for (int i = 0; i < Array.getLength(object) && isWhole(); i++) {
        note(Array.get(object, i));
      }
    } else if (Fields.isOpaque(type)) {
      contents.add(System.identityHashCode(object));
      Fields.of(type).stream()
          .filter(field -> Originals.isUsers(field.getDeclaringClass()))
          .forEach(field -> note(Host.read(field, object)));
    } else {
      Fields.of(type).forEach(field -> note(Host.read(field, object)));
      if (object instanceof ThreadLocal<?> local) {
        noteValue(local);
      }
    }
  }

  /** {@code get()} would run the user's {@code initialValue()}. */
  private void noteValue(ThreadLocal<?> local) {
    Field kept =
        local instanceof InheritableThreadLocal
            ? Objects.requireNonNull(Fields.named(Thread.class, "inheritableThreadLocals"))
            : LOCALS;
    Object map = Host.read(kept, Thread.currentThread());
    if (map != null && part(map, "table") instanceof Object[] entries) {
      for (Object entry : entries) {
        if (entry instanceof java.lang.ref.Reference<?> key && isSame(key.get(), local)) {
          note(part(entry, "value"));
        }
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // A thread-local is known by its identity.
  private static boolean isSame(@Nullable Object one, Object other) {
    return one == other;
  }

  private static @Nullable Object part(Object whole, String name) {
    return Host.read(Objects.requireNonNull(Fields.named(whole.getClass(), name)), whole);
  }
}
