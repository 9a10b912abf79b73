package interleave.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads what the running JVM keeps to itself: the fields of the JDK's objects, and the method
 * behind a lambda. A scenario's factory hands the explorer such objects, and a notebook or a test
 * cannot be asked for {@code --add-opens}, so this goes through {@code jdk.unsupported}.
 */
public final class Host {
  private static final MethodHandles.Lookup LOOKUP = lookup();
  private static final MethodHandle OPEN = opener();
  private static final Object UNSAFE = unsafe();

  private static final ClassValue<List<java.lang.reflect.Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<java.lang.reflect.Field> computeValue(Class<?> type) {
          return Arrays.stream(type.getDeclaredFields()).map(Host::open).toList();
        }
      };

  private Host() {}

  private static MethodHandles.Lookup lookup() {
    try {
      Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
      Constructor<?> hidden =
          MethodHandles.Lookup.class.getDeclaredConstructor(Class.class, Class.class, int.class);
      Constructor<?> usable =
          (Constructor<?>)
              factory
                  .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                  .invoke(
                      factory.getMethod("getReflectionFactory").invoke(null),
                      MethodHandles.Lookup.class,
                      hidden);
      return (MethodHandles.Lookup) usable.newInstance(Object.class, null, -1);
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  private static MethodHandle opener() {
    try {
      return LOOKUP.findVirtual(
          AccessibleObject.class,
          "setAccessible0",
          MethodType.methodType(boolean.class, boolean.class));
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  private static Object unsafe() {
    try {
      return open(Class.forName("jdk.internal.misc.Unsafe").getMethod("getUnsafe")).invoke(null);
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  private static IllegalStateException unsupported(Throwable cause) {
    return new IllegalStateException(
        "The explorer does not work on this Java (%s). Use OpenJDK 17 or 25: %s"
            .formatted(Runtime.version(), cause),
        cause);
  }

  /** Makes a member accessible, whatever module it is in. */
  public static <T extends AccessibleObject> T open(T member) {
    try {
      boolean unused = (boolean) OPEN.invokeExact((AccessibleObject) member, true);
      return member;
    } catch (Throwable e) {
      throw unsupported(e);
    }
  }

  /** The fields that a class itself declares, all accessible. */
  public static List<java.lang.reflect.Field> fields(Class<?> type) {
    return FIELDS.get(type);
  }

  /** The field's value; {@code owner} is null for a static one. */
  public static @Nullable Object read(java.lang.reflect.Field field, @Nullable Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw unsupported(e);
    }
  }

  /** Calls the method of this name and number of arguments, which must give a value. */
  public static Object call(Object target, String name, Object... arguments) {
    for (Class<?> type = target.getClass(); type != null; type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
          return Objects.requireNonNull(ByName.call(open(method), target, arguments));
        }
      }
    }
    throw unsupported(new NoSuchMethodException(name));
  }

  /** Whether the class's static initializer has run in this JVM. */
  public static boolean initialized(Class<?> type) {
    return !(Boolean) unsafe("shouldBeInitialized", Class.class, type);
  }

  /** The number by which the JDK's own code names an instance field. */
  public static long offset(java.lang.reflect.Field field) {
    return (Long) unsafe("objectFieldOffset", java.lang.reflect.Field.class, field);
  }

  /** The index of the element that the JDK's own code names by this offset. */
  public static int index(Class<?> array, long offset) {
    long base = ((Number) unsafe("arrayBaseOffset", Class.class, array)).longValue();
    return (int) ((offset - base) / (Integer) unsafe("arrayIndexScale", Class.class, array));
  }

  /** An object on which no constructor has run. */
  public static Object blank(Class<?> type) {
    return unsafe("allocateInstance", Class.class, type);
  }

  /** Sets a field of a {@link #blank} object, be it final or a record's. */
  public static void write(java.lang.reflect.Field field, Object owner, @Nullable Object value) {
    Class<?> type = field.getType().isPrimitive() ? field.getType() : Object.class;
    String name = type == Object.class ? "reference" : type.getName();
    try {
      String put = "put" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
      open(UNSAFE.getClass().getMethod(put, Object.class, long.class, type))
          .invoke(UNSAFE, owner, offset(field), value);
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  private static Object unsafe(String name, Class<?> parameter, Object argument) {
    try {
      return open(UNSAFE.getClass().getMethod(name, parameter)).invoke(UNSAFE, argument);
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  /** The owner, name and descriptor of each method that a class's code names, in order. */
  public static List<List<String>> methodsNamedBy(Class<?> type) {
    Object pool = call(type, "getConstantPool");
    List<List<String>> methods = new ArrayList<>();
    try {
      Method tag = open(pool.getClass().getMethod("getTagAt", int.class));
      for (int i = 1, size = (Integer) call(pool, "getSize"); i < size; i++) {
        if (tag.invoke(pool, i).toString().endsWith("METHODREF")) {
          methods.add(List.of((String[]) call(pool, "getMemberRefInfoAt", i)));
        }
      }
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
    return methods;
  }
}
