package interleave.internal.copies;

import interleave.internal.Host;
import interleave.memory.Cell;
import interleave.memory.Memory;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What objects are made of, for code that walks from one to the next. */
final class Fields {
  private static final Set<Class<?>> VALUES =
      Set.of(
          String.class,
          Integer.class,
          Long.class,
          Short.class,
          Byte.class,
          Boolean.class,
          Character.class,
          Float.class,
          Double.class);

  private static final ClassValue<List<Field>> INSTANCE =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          List<Field> all = new ArrayList<>();
          for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            Host.fields(each).stream().filter(field -> !isStatic(field)).forEach(all::add);
          }
          return List.copyOf(all);
        }
      };

  private static final ClassValue<Boolean> OPAQUE =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return Thread.class.isAssignableFrom(type)
              || Throwable.class.isAssignableFrom(type)
              || Memory.class.isAssignableFrom(type)
              || type == Cell.class
              || Originals.isClosed(type)
              || (type.getSuperclass() != null && get(type.getSuperclass()));
        }
      };

  private Fields() {}

  /** Whether it is a string or a box. */
  static boolean isValue(Object object) {
    return VALUES.contains(object.getClass());
  }

  /** Whether a walk stops at objects of this class, which belong to the JVM or to the run. */
  static boolean isOpaque(Class<?> type) {
    return OPAQUE.get(type);
  }

  /** The instance fields, inherited ones too. */
  static List<Field> of(Class<?> type) {
    return INSTANCE.get(type);
  }

  static List<Field> statics(Class<?> type) {
    return Host.fields(type).stream().filter(Fields::isStatic).toList();
  }

  static boolean isStatic(Field field) {
    return Modifier.isStatic(field.getModifiers());
  }

  /** The field that code means by this owner and name, which a supertype may declare. */
  static @Nullable Field named(@Nullable Class<?> owner, String name) {
    if (owner == null) {
      return null;
    }
    for (Field field : Host.fields(owner)) {
      if (field.getName().equals(name)) {
        return field;
      }
    }
    for (Class<?> implemented : owner.getInterfaces()) {
      Field field = named(implemented, name);
      if (field != null) {
        return field;
      }
    }
    return named(owner.getSuperclass(), name);
  }

  /** Sets a static that is not final, or any instance field. */
  static void write(Field field, @Nullable Object owner, @Nullable Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException trulyFinal) {
      if (owner == null) {
        throw new LinkageError("The field is final: " + field, trulyFinal);
      }
      Host.write(field, owner, value);
    }
  }
}
