package interleave.internal.java.models;

import interleave.internal.Host;
import interleave.internal.java.classes.Klass;
import interleave.internal.java.classes.Refusal;
import interleave.internal.java.classes.Routine;
import interleave.internal.java.heap.Access;
import interleave.internal.java.heap.Cut;
import interleave.internal.java.heap.Exporter;
import interleave.internal.java.heap.Importer;
import interleave.internal.java.heap.Obj;
import interleave.internal.java.heap.Unknown;
import interleave.internal.java.run.Model;
import interleave.internal.java.run.Vm;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * Strings, string builders, and the functions of Math and of the boxes. They only compute, so the
 * running JVM's own methods are called on copies of the arguments.
 */
@SuppressWarnings({"JdkObsolete", "UnnecessaryStringBuilder"}) // It makes what the program uses.
final class Texts implements Model {
  static final Texts MODEL = new Texts();

  private static final Map<Routine, Executable> REAL = new ConcurrentHashMap<>();
  private static final Set<String> PARSERS = Set.of("parseInt", "parseLong", "valueOf");
  private static final Set<String> SIZED =
      Set.of("repeat", "setLength", "ensureCapacity", "<init>");
  private static final Set<String> FILLERS = Set.of("getChars", "getBytes");
  private static final Routine CLONE = Klass.of(Object.class).named("clone");
  private static final int TEXT = Klass.FIRST;

  private Texts() {}

  static boolean covers(Routine routine) {
    String descriptor = routine.descriptor;
    Class<?> owner = Objects.requireNonNull(routine.owner.host);
    if (CharSequence.class.isAssignableFrom(owner)) {
      return !routine.key.equals("valueOf(Ljava/lang/Object;)Ljava/lang/String;")
          && !routine.key.equals("compareTo(Ljava/lang/Object;)I")
          && !routine.name.equals("transform");
    }
    boolean readsProperties = routine.name.matches("get(Integer|Long|Boolean)");
    return routine.isStatic()
        && !readsProperties
        && (owner == Character.class
            || routine.isNative()
            || descriptor.matches(".*(String;|CharSequence;|[DF]\\)|\\)[DF]).*"));
  }

  /** Whether a value can be handed over as it is. */
  static boolean isPlain(@Nullable Object value) {
    return !(value instanceof Obj object)
        || object.klass.host == String.class
        || Importer.BOXES.contains(object.klass.host);
  }

  /** A string that stands for text made from an unknown number, if one is among the values. */
  static @Nullable Obj unknownAmong(Vm vm, List<@Nullable Object> values) {
    for (Object value : values) {
      Object inner = value;
      if (value instanceof Obj object && isPlain(object)) {
        inner =
            object.klass.host == String.class
                ? vm.heap.payload(object)
                : vm.heap.read(object, Klass.FIRST);
      } else if (value instanceof Obj array && array.klass.host == Object[].class) {
        Obj found = unknownAmong(vm, elements(vm, array).stream().filter(Texts::isPlain).toList());
        inner = found == null ? null : found.payload;
      }
      if (inner instanceof Unknown) {
        return vm.opaque(Klass.of(String.class), inner);
      }
    }
    return null;
  }

  private static List<@Nullable Object> elements(Vm vm, Obj array) {
    List<@Nullable Object> elements = new ArrayList<>();
    for (int slot = Klass.FIRST; slot < vm.heap.size(array); slot++) {
      elements.add(vm.heap.read(array, slot));
    }
    return elements;
  }

  @Override
  public @Nullable Object call(Vm vm, Routine routine, Object[] a) {
    if (routine.key.equals("equals(Ljava/lang/Object;)Z")) {
      return Models.bit(
          a[1] instanceof Obj other
              && other.klass.host == String.class
              && vm.text(other).equals(vm.text(a[0])));
    }
    if (routine.name.equals("intern")) {
      return vm.world.importer.constant(vm.text(a[0]).intern());
    }
    Executable real = REAL.computeIfAbsent(routine, Texts::find);
    if (!flatten(vm, real, a, routine.takes.length)) {
      return LATER;
    }
    boolean builder = !routine.isStatic() && routine.owner.host != String.class;
    if (!builder && routine.descriptor.endsWith(")Ljava/lang/String;")) {
      Obj unknown = unknownAmong(vm, Arrays.asList(a).subList(0, routine.takes.length));
      if (unknown != null) {
        return unknown;
      }
    }
    boolean changes =
        routine.gives == 'V'
            || (real instanceof Method method
                && Appendable.class.isAssignableFrom(method.getReturnType()));
    Access access =
        routine.owner.host == StringBuffer.class
            ? changes ? Access.UPDATE : Access.READ
            : changes ? Access.PLAIN_WRITE : Access.PLAIN_READ;
    int seen = routine.takes.length + 1;
    if (builder
        && access == Access.PLAIN_WRITE
        && a[seen] == null
        && vm.object(a[0]).isVariable(TEXT)) {
      // A StringBuilder has no lock, so a change may be made to text that is out of date.
      if (!vm.step(Access.PLAIN_READ, vm.object(a[0]), TEXT)) {
        return LATER;
      }
      a[seen] = vm.load(vm.object(a[0]), TEXT);
    }
    if (builder && !vm.step(access, vm.object(a[0]), TEXT)) {
      return LATER;
    }
    return compute(vm, routine, real, a, builder);
  }

  private static Executable find(Routine routine) {
    Class<?> owner = Objects.requireNonNull(routine.owner.host);
    return Stream.<Executable>concat(
            Arrays.stream(owner.getDeclaredMethods())
                .filter(m -> routine.key.equals(m.getName() + Type.getMethodDescriptor(m))),
            Arrays.stream(owner.getDeclaredConstructors())
                .filter(c -> routine.key.equals("<init>" + Type.getConstructorDescriptor(c))))
        .findAny()
        .map(Host::open)
        .orElseThrow(() -> Models.refusal(routine));
  }

  /** Has the program turn its own objects into text, one at a time. True when none is left. */
  private static boolean flatten(Vm vm, Executable real, Object[] a, int count) {
    Class<?>[] types = real.getParameterTypes();
    int first = count - types.length;
    int from = 0;
    if (a[count] instanceof Integer done) {
      a[done] = vm.result();
      a[count] = null;
      from = done - first + 1;
    }
    for (int i = from; i < types.length; i++) {
      if (a[first + i] instanceof Obj object
          && !isPlain(object)
          && !(object.host instanceof Locale || object.host instanceof Charset)) {
        Routine reader = reader(vm, real, object, types[i]);
        if (reader != null) {
          a[count] = first + i;
          vm.call(reader, object);
          return false;
        }
      }
    }
    return true;
  }

  /** What turns an argument into one that the JVM can take, a step at a time; null if it is one. */
  private static @Nullable Routine reader(Vm vm, Executable real, Obj object, Class<?> type) {
    if (type == Iterable.class && !object.isArray()) {
      return Models.shim("texts");
    } else if (type == Object.class || CharSequence.class.isAssignableFrom(type)) {
      return Models.shim("text");
    } else if (!object.isArray()) {
      return null;
    } else if (FILLERS.contains(real.getName())) {
      if (object.kind() != Obj.Kind.PRIVATE && !vm.sequential) {
        throw new Refusal("copies text into an array that threads share");
      }
      return null;
    } else if (!Object[].class.isAssignableFrom(type)) {
      return object.hasVariables() ? CLONE : null;
    }
    return object.hasVariables() || !elements(vm, object).stream().allMatch(Texts::isPlain)
        ? Models.shim("plain")
        : null;
  }

  private static @Nullable Object compute(
      Vm vm, Routine routine, Executable real, Object[] a, boolean builder) {
    Class<?>[] types = real.getParameterTypes();
    int first = routine.takes.length - types.length;
    Object[] given = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      given[i] = outward(vm, a[first + i], types[i], routine.takes[first + i]);
    }
    if (PARSERS.contains(routine.name)
        && routine.owner.host != String.class
        && Threading.isOwnName(vm, given[0])) {
      given[0] = String.valueOf(vm.strand.id);
    }
    String before = (String) a[routine.takes.length + 1];
    if (builder && before == null) {
      before = (String) vm.heap.read(vm.object(a[0]), TEXT);
    }
    Object target = null;
    if (first == 1 && real instanceof Method) {
      target =
          !builder
              ? vm.text(a[0])
              : routine.owner.host == StringBuffer.class
                  ? new StringBuffer(before)
                  : new StringBuilder(before);
    }
    if (SIZED.contains(routine.name)
        && given.length > 0
        && given[given.length - 1] instanceof Integer size) {
      vm.charge(Math.max(0, size) * (target instanceof String text ? text.length() + 1L : 1L) / 4);
    }
    Object result = invoke(vm, real, target, given);
    if (FILLERS.contains(routine.name)) {
      copyBack(vm, a, first, given);
    }
    if (builder) {
      String after = String.valueOf(target == null ? result : target);
      vm.charge(after.length() / 64);
      if (after.equals(before)) {
        vm.load(vm.object(a[0]), TEXT);
      } else {
        vm.store(Access.WRITE, vm.object(a[0]), TEXT, after);
      }
    } else if (real instanceof Constructor<?>) {
      vm.object(a[0]).payload = result;
    }
    if (routine.gives == 'V' || result == null) {
      return null;
    }
    return result == target ? a[0] : inward(vm, routine, result, routine.gives);
  }

  private static @Nullable Object invoke(
      Vm vm, Executable real, @Nullable Object target, Object[] given) {
    try {
      return real instanceof Method method
          ? method.invoke(target, given)
          : ((Constructor<?>) real).newInstance(given);
    } catch (InvocationTargetException e) {
      Throwable thrown = e.getTargetException();
      if (thrown instanceof Error) {
        throw new Cut("makes more text than the explorer can hold");
      }
      throw vm.raise(thrown.getClass(), thrown.getMessage());
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw new Refusal("calls " + real.getDeclaringClass().getName() + "." + real.getName());
    }
  }

  private static @Nullable Object outward(
      Vm vm, @Nullable Object value, Class<?> type, char letter) {
    if (value instanceof Obj object && !isPlain(object) && !object.isArray()) {
      if (object.host instanceof Locale || object.host instanceof Charset) {
        return object.host;
      }
      throw new Refusal("makes text with a " + object.klass);
    }
    Object copy = new Exporter(vm.heap, false).value(value, letter);
    if (copy instanceof String text && type == StringBuffer.class) {
      return new StringBuffer(text);
    } else if (copy instanceof String text && type == StringBuilder.class) {
      return new StringBuilder(text);
    } else if (copy instanceof Object[] items) {
      return type == Iterable.class
          ? Arrays.asList(items)
          : Arrays.copyOf(items, items.length, type.asSubclass(Object[].class));
    }
    return copy;
  }

  private static void copyBack(Vm vm, Object[] a, int first, Object[] given) {
    for (int i = 0; i < given.length; i++) {
      if (given[i] != null && given[i].getClass().isArray()) {
        for (int at = 0; at < Array.getLength(given[i]); at++) {
          vm.write(
              vm.object(a[first + i]),
              Klass.FIRST + at,
              Importer.number(Array.get(given[i], at), 'I'));
        }
      }
    }
  }

  private static Object inward(Vm vm, Routine routine, Object result, char type) {
    if (type != 'L' && type != '[') {
      return Importer.number(result, type);
    } else if (result instanceof String text) {
      return text.isEmpty() ? vm.world.importer.constant("") : vm.string(text);
    }
    Klass klass = Klass.of(result.getClass());
    if (Importer.BOXES.contains(result.getClass())) {
      char letter = klass.fields[Klass.FIRST].descriptor.charAt(0);
      return vm.box(Importer.number(result, letter), letter);
    } else if (klass.component == null) {
      throw Models.refusal(routine);
    }
    Obj array = vm.array(klass, Array.getLength(result));
    for (int i = 0; i < Array.getLength(result); i++) {
      vm.heap.write(
          array, Klass.FIRST + i, inward(vm, routine, Array.get(result, i), klass.elementType()));
    }
    return array;
  }
}
