package interleave.internal;

import interleave.memory.MisuseException;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Calls a method by its name. The explorer refuses reflection, but follows {@link #invoke}. */
public final class ByName {
  private static final ClassValue<Map<String, List<Method>>> METHODS =
      new ClassValue<>() {
        @Override
        protected Map<String, List<Method>> computeValue(Class<?> type) {
          Map<String, List<Method>> methods = new TreeMap<>();
          collect(type, methods);
          return methods;
        }
      };

  /** Behind a proxy for an object that is not in this JVM's heap. */
  public interface Elsewhere extends InvocationHandler {
    /** The object's class. */
    Class<?> type();

    @Nullable Object call(Method method, Object[] arguments);

    /** Null for any other object. */
    static @Nullable Elsewhere behind(Object proxy) {
      return Proxy.isProxyClass(proxy.getClass())
              && Proxy.getInvocationHandler(proxy) instanceof Elsewhere elsewhere
          ? elsewhere
          : null;
    }
  }

  private ByName() {}

  /** The instance methods by name, subclasses' first. */
  public static Map<String, List<Method>> methods(Class<?> type) {
    return METHODS.get(type);
  }

  /** A hidden JDK class is reached through its public supertypes. */
  private static void collect(Class<?> type, Map<String, List<Method>> methods) {
    Arrays.stream(type.getDeclaredMethods())
        .filter(m -> !m.isSynthetic() && !Modifier.isStatic(m.getModifiers()))
        .filter(m -> m.getDeclaringClass() != Object.class && m.trySetAccessible())
        .sorted(
            Comparator.comparing(
                m -> Arrays.toString(m.getParameterTypes()), Comparator.reverseOrder()))
        .forEach(m -> methods.computeIfAbsent(m.getName(), name -> new ArrayList<>()).add(m));
    if (type.getSuperclass() != null) {
      collect(type.getSuperclass(), methods);
    }
    for (Class<?> implemented : type.getInterfaces()) {
      collect(implemented, methods);
    }
  }

  /** The first method of this name that takes arguments of these classes; null stands for null. */
  public static @Nullable Method find(Class<?> type, String name, List<@Nullable Class<?>> given) {
    return first(methods(type).getOrDefault(name, List.of()), given);
  }

  /** Like {@link #find}, for a method that needs no object: the class may have made it static. */
  public static @Nullable Method findFunction(
      Class<?> type, String name, List<@Nullable Class<?>> given) {
    Method method = find(type, name, given);
    return method != null
        ? method
        : first(
            Arrays.stream(type.getDeclaredMethods())
                .filter(m -> m.getName().equals(name) && Modifier.isStatic(m.getModifiers()))
                .filter(Method::trySetAccessible)
                .toList(),
            given);
  }

  private static @Nullable Method first(List<Method> methods, List<@Nullable Class<?>> given) {
    for (Method method : methods) {
      Class<?>[] wanted = method.getParameterTypes();
      boolean fits = wanted.length == given.size();
      for (int i = 0; fits && i < wanted.length; i++) {
        fits = fits(wanted[i], given.get(i));
      }
      if (fits) {
        return method;
      }
    }
    return null;
  }

  /** Whether reflection can pass an argument of the class {@code given}. */
  public static boolean fits(Class<?> wanted, @Nullable Class<?> given) {
    if (given == null) {
      return !wanted.isPrimitive();
    }
    return wanted.isAssignableFrom(given)
        || (wanted.isPrimitive() && MethodType.methodType(wanted).wrap().returnType() == given)
        || (wanted == long.class && given == Integer.class);
  }

  /** The arguments' classes, for {@link #find}. */
  public static List<@Nullable Class<?>> classes(List<?> arguments) {
    List<@Nullable Class<?>> classes = new ArrayList<>(arguments.size());
    for (Object argument : arguments) {
      classes.add(argument == null ? null : classOf(argument));
    }
    return classes;
  }

  /** Calls a method that an exercise's stub declares. Gives null if it is void. */
  public static @Nullable Object invoke(Object target, String name, Object[] arguments) {
    Method method = require(classOf(target), name, classes(Arrays.asList(arguments)));
    return callOn(target, method, arguments);
  }

  /** {@code target.getter().action()}. */
  public static void chain(Object target, String getter, String action) {
    then(invoke(target, getter, new Object[0]), action);
  }

  /** The second half of a {@link #chain}, on what the getter has given. */
  public static @Nullable Object then(@Nullable Object given, String action) {
    return invoke(Objects.requireNonNull(given), action, new Object[0]);
  }

  /** Calls a method of an object, or of the object behind a proxy of ours. */
  public static @Nullable Object callOn(Object target, Method method, Object[] arguments) {
    Elsewhere elsewhere = Elsewhere.behind(target);
    return elsewhere == null ? call(method, target, arguments) : elsewhere.call(method, arguments);
  }

  /** An object's class; for a proxy of ours, that of the object behind it. */
  public static Class<?> classOf(Object object) {
    Elsewhere elsewhere = Elsewhere.behind(object);
    return elsewhere == null ? object.getClass() : elsewhere.type();
  }

  /** The method that {@link #invoke} calls. */
  public static Method require(Class<?> type, String name, List<@Nullable Class<?>> given) {
    Method method = find(type, name, given);
    if (method == null) {
      throw new MisuseException(
          "%s has no method %s(%s). Keep the signatures of the stub."
              .formatted(
                  type.getSimpleName(),
                  name,
                  given.stream()
                      .map(c -> c == null ? "null" : c.getSimpleName())
                      .collect(Collectors.joining(", "))));
    }
    return method;
  }

  /** Calls an accessible method. What it throws comes through as it is, checked or not. */
  public static @Nullable Object call(Method method, @Nullable Object target, Object[] arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw ByName.<RuntimeException>rethrow(e.getTargetException());
    } catch (IllegalAccessException e) {
      throw new LinkageError("The method was made accessible: " + method, e);
    }
  }

  /** Throws an exception as it is, checked or not. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public static <E extends Throwable> E rethrow(Throwable thrown) throws E {
    throw (E) thrown;
  }
}
