package interleave;

import interleave.history.Op;
import interleave.internal.ByName;
import interleave.internal.java.classes.Code;
import interleave.internal.java.classes.Klass;
import interleave.internal.java.classes.Routine;
import interleave.memory.MisuseException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * Finds the methods and the constructor of a class that implements none of the kit's interfaces.
 */
final class Signatures {
  private static final Pattern ID =
      Pattern.compile("(?i)me|i|p|.*(id|pid|thread|index|process|slot).*");

  private final Class<?> type;
  private final Map<List<?>, Optional<Method>> found = new ConcurrentHashMap<>();

  Signatures(Class<?> type) {
    this.type = type;
  }

  /** The method for a role: the one that the script names if there is one, else by a usual name. */
  @Nullable Method method(Role role, String named) {
    return found.computeIfAbsent(List.of(role, named), key -> search(role, named)).orElse(null);
  }

  private Optional<Method> search(Role role, String named) {
    List<Method> all = methods();
    return Stream.concat(Stream.of(named), role.names().stream())
        .flatMap(
            name ->
                all.stream()
                    .filter(method -> method.getName().equalsIgnoreCase(name))
                    .filter(method -> role.allows(method.getReturnType()))
                    .filter(
                        method ->
                            method.getParameterCount() == role.arity
                                || (method.getParameterCount() == role.arity + 1
                                    && idAt(method) >= 0))
                    .sorted(
                        Comparator.comparing(
                                (Method method) -> Modifier.isPrivate(method.getModifiers()))
                            .thenComparing(Signatures::isUnsupported)
                            .thenComparingInt(Method::getParameterCount)))
        .findFirst();
  }

  /** The instance methods, then the static ones: some keep a lock in static fields. */
  private List<Method> methods() {
    return Stream.concat(
            ByName.methods(type).values().stream().flatMap(List::stream),
            Arrays.stream(type.getDeclaredMethods())
                .filter(each -> Modifier.isStatic(each.getModifiers()) && !each.isSynthetic())
                .filter(Method::trySetAccessible)
                .sorted(Comparator.comparing(Method::toString)))
        .toList();
  }

  boolean has(Role role) {
    return method(role, role.method()) != null;
  }

  /** Whether the class has a method for the role, and it answers true or false. */
  boolean answersYesOrNo(Role role) {
    Method method = method(role, role.method());
    return method != null && isBoolean(method.getReturnType());
  }

  static boolean isBoolean(Class<?> type) {
    return type == boolean.class || type == Boolean.class;
  }

  /** A class with {@code lock(int)} may have a {@code lock()} only because an interface asks. */
  private static boolean isUnsupported(Method method) {
    if (method.getParameterCount() > 0
        || (method.getModifiers() & (Modifier.ABSTRACT | Modifier.NATIVE)) != 0) {
      return false;
    }
    Klass owner = Klass.of(method.getDeclaringClass());
    Routine routine = owner.declared(method.getName() + Type.getMethodDescriptor(method));
    return routine != null
        && "java/lang/UnsupportedOperationException".equals(routine.code().instructions[0].operand);
  }

  /** Which parameter takes the thread's id: one that is named so, else the first int. */
  private static int idAt(Method method) {
    List<String> names = parameterNames(method);
    Class<?>[] types = method.getParameterTypes();
    int[] ints =
        IntStream.range(0, types.length)
            .filter(
                i -> types[i] == int.class || types[i] == Integer.class || types[i] == long.class)
            .toArray();
    return Arrays.stream(ints)
        .filter(i -> ID.matcher(names.get(i)).matches())
        .findFirst()
        .orElse(ints.length == 0 ? -1 : ints[0]);
  }

  /** The call's arguments as the method wants them, with the thread's id if it takes one. */
  static List<?> arguments(Method method, int thread, Op op) {
    List<@Nullable Object> arguments = new ArrayList<>(op.args());
    if (method.getParameterCount() > arguments.size()) {
      arguments.add(method.getParameterCount() == 1 ? 0 : idAt(method), thread);
    }
    Class<?>[] types = method.getParameterTypes();
    for (int i = 0; i < types.length; i++) {
      Object argument = converted(arguments.get(i), types[i]);
      if (!ByName.fits(types[i], argument == null ? null : argument.getClass())) {
        throw new MisuseException(
            "%s takes a %s, so the script cannot call %s."
                .formatted(show(method), types[i].getSimpleName(), op));
      }
      arguments.set(i, argument);
    }
    return arguments;
  }

  /** A whole number as the type that is wanted, if it can be one. */
  static @Nullable Object converted(@Nullable Object value, Class<?> wanted) {
    if (!(value instanceof Integer number)) {
      return value;
    }
    return switch (wanted.getSimpleName().toLowerCase(Locale.ROOT)) {
      case "boolean" -> number == 0 || number == 1 ? (Object) (number == 1) : value;
      case "long" -> (Object) number.longValue();
      case "short" -> (Object) number.shortValue();
      case "byte" -> (Object) number.byteValue();
      case "double" -> (Object) number.doubleValue();
      case "float" -> (Object) number.floatValue();
      case "string" -> number.toString();
      default -> value;
    };
  }

  /** "offer(x)", "lock(id)". */
  static String show(Method method) {
    return method.getName()
        + "("
        + String.join(", ", parameterNames(method)).replace("?", "…")
        + ")";
  }

  /** The names, if the class was compiled with them, and otherwise question marks. */
  static List<String> parameterNames(Executable code) {
    if (code.getParameterCount() == 0 || code.getParameters()[0].isNamePresent()) {
      return Arrays.stream(code.getParameters()).map(Parameter::getName).toList();
    }
    String key =
        code instanceof Method method
            ? method.getName() + Type.getMethodDescriptor(method)
            : "<init>" + Type.getConstructorDescriptor((Constructor<?>) code);
    Routine routine = Klass.of(code.getDeclaringClass()).declared(key);
    List<String> names =
        routine == null || routine.isAbstract() || routine.isNative()
            ? List.of()
            : routine.code().names.stream()
                .filter(local -> !local.name().equals("this") && local.from() <= 4)
                .sorted(Comparator.comparingInt(Code.Local::index))
                .map(Code.Local::name)
                .limit(code.getParameterCount())
                .toList();
    return names.size() == code.getParameterCount()
        ? names
        : Collections.nCopies(code.getParameterCount(), "?");
  }

  MisuseException missing(Role role, String kind) {
    List<String> have = methods().stream().map(Signatures::show).distinct().toList();
    return new MisuseException(
        "%s has no method for a %s's %s. It may be called %s. It takes %s, or also the thread's id%s. %s"
            .formatted(
                type.getSimpleName(),
                kind,
                role.method(),
                String.join(", ", role.names()),
                role.arity == 0 ? "no argument" : "one argument",
                role.allows(void.class) ? "" : ", and returns its answer",
                have.isEmpty()
                    ? "It has no methods."
                    : "Its methods are " + String.join(", ", have) + "."));
  }
}
