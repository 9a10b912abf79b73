package interleave.explore;

import interleave.memory.Cell;
import interleave.memory.MisuseException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Makes sure that a construction keeps no state outside its cells and locals. Threads are replayed
 * one at a time, so anything they passed through a field would be invisible, and the verdict wrong.
 */
final class Inspection {
  private static final String USE_CELLS =
      "Keep shared state in cells (memory.atomic, memory.array) and a thread's own in memory.local";

  /** An array or collection of cells, which must stay as the constructor left it. */
  private record Container(String name, Object object, List<@Nullable Object> elements) {}

  /** Everything reachable from the instance, and whether a cell can be reached from it. */
  private final IdentityHashMap<Object, Boolean> seen = new IdentityHashMap<>();

  private final List<Object> monitors = new ArrayList<>();
  private final List<Container> containers = new ArrayList<>();
  private final List<Object> constants = new ArrayList<>();

  Inspection(Object instance) {
    visit(instance, "The object under test");
  }

  /** The objects that are known never to change. */
  Set<Object> fixed() {
    return Collections.unmodifiableSet(seen.keySet());
  }

  /** The plain values in the instance's fields, by which two instances can be compared. */
  List<Object> constants() {
    return constants;
  }

  /** Refuses if a replay has changed an array or collection. */
  void checkUnchanged() {
    for (Container container : containers) {
      List<@Nullable Object> now = Objects.requireNonNull(Reflection.elements(container.object));
      if (!now.equals(container.elements)) {
        throw outside(container.name, "is changed by a call", USE_CELLS);
      }
    }
  }

  /** Refuses if the calling thread is inside a {@code synchronized} method or block. */
  void checkNoMonitorHeld() {
    for (Object monitor : monitors) {
      if (Thread.holdsLock(monitor)) {
        throw synchronizedUsed();
      }
    }
  }

  private static MisuseException synchronizedUsed() {
    return new MisuseException(
        "This code uses synchronized, which the explorer cannot schedule. Make a lock with"
            + " memory.lock(\"name\") in the constructor, and call its lock() and unlock().");
  }

  /** Returns whether the object leads to something that the memory provided. */
  private boolean visit(@Nullable Object object, String name) {
    if (object == null || object instanceof Cell<?> || Reflection.inert(object)) {
      return false;
    }
    if (Reflection.constant(object)) {
      constants.add(object);
      if (object instanceof String) {
        monitors.add(object);
      }
      if (!(object instanceof Enum<?>)) {
        return false;
      }
    }
    Boolean known = seen.putIfAbsent(object, false);
    if (known != null) {
      return known;
    }
    monitors.add(object);
    boolean cells = object instanceof Provided || visitParts(object, name);
    seen.put(object, cells);
    return cells;
  }

  private boolean visitParts(Object object, String name) {
    List<@Nullable Object> elements = Reflection.elements(object);
    if (elements != null) {
      return visitContainer(object, elements, name);
    }
    Class<?> type = object.getClass();
    if (type != Object.class && Reflection.closed(type)) {
      throw outside(name, "is a JDK " + type.getSimpleName(), remedy(type));
    }
    checkSuperclasses(type, name);
    boolean cells = false;
    for (Field field : Reflection.fields(type)) {
      if (!Modifier.isFinal(field.getModifiers())) {
        throw outside(
            describe(field),
            "is not final",
            "If only the constructor sets it, declare it final. " + USE_CELLS);
      }
      cells |= visit(Reflection.read(field, object), describe(field));
    }
    if (seen.putIfAbsent(type, false) == null) {
      monitors.add(type);
      visitCode(type);
    }
    return cells;
  }

  /** Static variables are state too, and so is a notebook's top-level variable. */
  private void visitCode(Class<?> type) {
    for (CodeScan.Use use : CodeScan.uses(type)) {
      String name =
          "The variable " + use.name() + ", declared outside " + Reflection.name(type) + ",";
      switch (use.kind()) {
        case READS -> visit(use.value(), name);
        case WRITES -> throw outside(name, "is changed by a call", USE_CELLS);
        case SYNCHRONIZES -> throw synchronizedUsed();
        case VARIES ->
            throw new MisuseException(
                ("%s calls %s, so it may do something different each time it is run. A call must"
                        + " depend only on its arguments, cells and locals.")
                    .formatted(Reflection.name(type), use.name()));
      }
    }
  }

  private boolean visitContainer(Object object, List<@Nullable Object> elements, String name) {
    boolean cells = false;
    boolean plain = false;
    for (Object element : elements) {
      cells |= visit(element, name);
      plain |= element != null;
    }
    if (Reflection.frozen(object)) {
      return cells;
    }
    boolean readOnly = object.getClass().getName().contains("$Unmodifiable");
    if (plain && !cells && !readOnly) {
      String what = object.getClass().isArray() ? "an array" : "a collection";
      throw outside(
          name, "is " + what + " of plain values", USE_CELLS + "; for constants use List.of");
    }
    containers.add(new Container(name, object, elements));
    return cells;
  }

  /** A JDK superclass with fields, such as AtomicInteger, is state that cannot be seen. */
  private static void checkSuperclasses(Class<?> type, String name) {
    for (Class<?> c = type; c != null && c != Enum.class; c = c.getSuperclass()) {
      if (Reflection.closed(c) && c != Object.class && c != Record.class) {
        for (Field field : c.getDeclaredFields()) {
          if (!Modifier.isStatic(field.getModifiers())) {
            throw outside(name, "extends the JDK's " + c.getSimpleName(), remedy(c));
          }
        }
      }
    }
  }

  private static String describe(Field field) {
    Class<?> owner = field.getDeclaringClass();
    return owner.isHidden()
        ? "A variable captured by a lambda"
        : "The field " + field.getName().replace("val$", "") + " of " + Reflection.name(owner);
  }

  private static String remedy(Class<?> type) {
    if (ThreadLocal.class.isAssignableFrom(type)) {
      return "Use memory.local(\"name\", initial)";
    }
    if (RandomGenerator.class.isAssignableFrom(type)) {
      return "Remove it: a thread's steps must depend only on what it reads from cells";
    }
    return switch (type.getPackageName()) {
      case "java.util.concurrent.atomic" ->
          "Use memory.atomic(\"name\", initial), or memory.rmw for compare-and-set";
      case "java.util.concurrent.locks" -> "Use memory.lock(\"name\")";
      default -> USE_CELLS;
    };
  }

  private static MisuseException outside(String name, String fault, String remedy) {
    return new MisuseException(
        "%s %s, so it can hold state that the explorer cannot see. %s."
            .formatted(name, fault, remedy));
  }
}
