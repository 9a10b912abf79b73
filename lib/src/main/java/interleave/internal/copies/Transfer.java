package interleave.internal.copies;

import interleave.internal.Host;
import interleave.memory.MisuseException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Carries objects between the user's classes and their copies, for one round. */
final class Transfer {
  /** The JDK tells some of its objects by identity, such as the one that marks an empty slot. */
  private static final ClassValue<List<Object>> CONSTANTS =
      new ClassValue<>() {
        @Override
        protected List<Object> computeValue(Class<?> type) {
          List<Object> constants = new ArrayList<>();
          for (Class<?> owner : List.of(type, type.getNestHost())) {
            if (!Originals.isUsers(owner) && Host.initialized(owner)) {
              Fields.statics(owner).stream()
                  .filter(field -> !field.getType().isPrimitive())
                  .map(field -> Host.read(field, null))
                  .filter(Objects::nonNull)
                  .forEach(constants::add);
            }
          }
          if (type.getSuperclass() != null) {
            constants.addAll(get(type.getSuperclass()));
          }
          return constants;
        }
      };

  private static final ClassValue<Boolean> BY_IDENTITY =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return !type.isArray()
              && Arrays.stream(type.getMethods())
                  .anyMatch(
                      method ->
                          method.getName().equals("equals")
                              && method.getDeclaringClass() == Object.class);
        }
      };

  private final Loader loader;
  private final Map<Object, Object> copies = Collections.synchronizedMap(new IdentityHashMap<>(4));

  /** Only for objects that equal nothing but themselves. Others may change, and are copied anew. */
  private final Map<Object, Object> originals =
      Collections.synchronizedMap(new IdentityHashMap<>(4));

  Transfer(Loader loader) {
    this.loader = loader;
  }

  @Nullable Object inward(@Nullable Object value) {
    return value == null || Fields.isValue(value) ? value : new Trip(true).carry(value);
  }

  @Nullable Object outward(@Nullable Object value) {
    return value == null || Fields.isValue(value) ? value : new Trip(false).carry(value);
  }

  /** It holds no lock, since it may have to wait for a class's initializer. */
  private final class Trip {
    private final boolean inward;
    private final IdentityHashMap<Object, Object> done = new IdentityHashMap<>(4);
    private final Deque<Object> unfilled = new ArrayDeque<>();
    private final Deque<Object> filled = new ArrayDeque<>();

    Trip(boolean inward) {
      this.inward = inward;
    }

    @Nullable Object carry(Object root) {
      Object carried = twin(root);
      while (!unfilled.isEmpty()) {
        Object from = unfilled.remove();
        Object to = Objects.requireNonNull(done.get(from));
        fill(from, to);
        filled.push(to);
      }
      filled.forEach(Transfer::rehash);
      return carried;
    }

    private Class<?> across(Class<?> type) {
      return inward ? loader.copy(type) : loader.original(type);
    }

    @SuppressWarnings("EnumOrdinal") // A copy has the same constants.
    private @Nullable Object twin(@Nullable Object from) {
      if (from == null || Fields.isValue(from)) {
        return from;
      }
      Object known = done.getOrDefault(from, (inward ? copies : originals).get(from));
      if (known != null) {
        return known;
      } else if (from instanceof Class<?> type) {
        return across(type);
      } else if (from instanceof Enum<?> constant) {
        return across(constant.getDeclaringClass()).getEnumConstants()[constant.ordinal()];
      }
      Class<?> type = from.getClass();
      Class<?> other = across(type);
      if (Fields.isOpaque(type)) {
        return inward ? shared(from, other) : from;
      } else if (!inward && other.equals(type) && BY_IDENTITY.get(type)) {
        return from;
      }
      CONSTANTS.get(type).forEach(constant -> done.putIfAbsent(constant, constant));
      if (done.containsKey(from)) {
        return from;
      }
      Object to =
          type.isArray()
              ? Array.newInstance(other.getComponentType(), Array.getLength(from))
              : Host.blank(other);
      known = inward || BY_IDENTITY.get(type) ? pair(from, to) : null;
      if (known != null) {
        return known;
      }
      done.put(from, to);
      unfilled.add(from);
      return to;
    }

    /** Returns the twin that another thread has made meanwhile, if one has. */
    private @Nullable Object pair(Object from, Object to) {
      if (BY_IDENTITY.get(from.getClass())) {
        (inward ? originals : copies).put(to, from);
      }
      return (inward ? copies : originals).putIfAbsent(from, to);
    }

    private Object shared(Object object, Class<?> copied) {
      if (!copied.equals(object.getClass())
          || (object instanceof Thread thread && thread.getState() == Thread.State.NEW)) {
        throw new MisuseException(
            "The code uses a %s that was made beforehand, which cannot be copied for each round. Make it inside the code under test."
                .formatted(object.getClass().getSimpleName()));
      } else if (object instanceof Thread) {
        loader.noteOpen();
      }
      return object;
    }

    private void fill(Object from, Object to) {
      if (from instanceof Object[] items) {
        Arrays.setAll((Object[]) to, i -> twin(items[i]));
      } else if (from.getClass().isArray()) {
        System.arraycopy(from, 0, to, 0, Array.getLength(from));
      } else {
        List<Field> sources = Fields.of(from.getClass());
        List<Field> targets = Fields.of(to.getClass());
        for (int i = 0; i < sources.size(); i++) {
          Fields.write(targets.get(i), to, twin(Host.read(sources.get(i), from)));
        }
      }
    }
  }

  /** A key's twin may have another hash code. A thread-local's must, or they would pile up. */
  @SuppressWarnings("ThreadLocalUsage") // Only its hash code is wanted.
  private static void rehash(Object table) {
    if (table instanceof ThreadLocal) {
      Object fresh = new ThreadLocal<>();
      Fields.of(ThreadLocal.class).forEach(f -> Fields.write(f, table, Host.read(f, fresh)));
    } else if (table instanceof HashMap
        || table instanceof ConcurrentHashMap
        || table instanceof IdentityHashMap
        || table instanceof Hashtable) {
      refill((Map<?, ?>) table);
    } else if (table.getClass().getName().matches("java.util.ImmutableCollections.(Set|Map)N")) {
      Object fresh =
          table instanceof Set<?> set
              ? Set.of(set.toArray())
              : Map.copyOf(new HashMap<>((Map<?, ?>) table));
      if (fresh.getClass().equals(table.getClass())) {
        Fields.of(table.getClass()).forEach(f -> Fields.write(f, table, Host.read(f, fresh)));
      }
    }
  }

  private static <K, V> void refill(Map<K, V> map) {
    List<K> keys = new ArrayList<>(map.keySet());
    List<V> values = new ArrayList<>(map.values());
    map.clear();
    for (int i = 0; i < keys.size(); i++) {
      map.put(keys.get(i), values.get(i));
    }
  }
}
