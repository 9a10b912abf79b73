package interleave.internal.java;

import interleave.internal.java.classes.Field;
import interleave.internal.java.classes.Klass;
import interleave.internal.java.classes.Origin;
import interleave.internal.java.classes.Refusal;
import interleave.internal.java.heap.Access;
import interleave.internal.java.heap.Cut;
import interleave.internal.java.heap.Exporter;
import interleave.internal.java.heap.Heap;
import interleave.internal.java.heap.Importer;
import interleave.internal.java.heap.Obj;
import interleave.internal.java.heap.Route;
import interleave.internal.java.heap.Strand;
import interleave.internal.java.heap.Unknown;
import interleave.internal.java.models.Guard;
import interleave.internal.java.models.Intrinsics;
import interleave.internal.java.models.Threading;
import interleave.internal.java.run.Raise;
import interleave.internal.java.run.Vm;
import interleave.internal.model.Scene;
import interleave.internal.model.Words;
import interleave.memory.MisuseException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Names the objects of one state, and puts values into words. */
final class Painter {
  private static final Pattern WRAPPER =
      Pattern.compile("java/util/concurrent/(atomic/|locks/|Semaphore|CountDown)");
  private static final int MOST_ELEMENTS = 16;
  private static final int MOST_OBJECTS = 400;
  private static final int LONGEST_TEXT = 400;
  private static final String TO_STRING = "toString()Ljava/lang/String;";

  /** Gives an object the label that it has throughout a run. */
  interface Labels {
    String of(Obj object);

    /** How a numbered object was reached before the last step, if that is known. */
    @Nullable Route former(Obj object);
  }

  final Heap heap;
  final List<Strand> strands;
  private final JavaMachine machine;
  private final Labels labels;
  private final Map<Obj, Route> paths = new HashMap<>();
  private final List<Obj> boxes = new ArrayList<>();
  private final Set<Obj> showing = new HashSet<>();

  /** Walks the state from its variables, and then from its threads. */
  Painter(JavaMachine machine, Heap heap, Labels labels) {
    this.machine = machine;
    this.heap = heap;
    this.labels = labels;
    strands = IntStream.range(0, machine.threads()).mapToObj(heap::strand).toList();
    for (Variables.Variable variable : machine.shown().all()) {
      reach(variable.object(), Objects.requireNonNull(variable.object().path()));
      reach(
          heap.read(variable.object(), variable.slot()), path(variable.object(), variable.slot()));
    }
  }

  /** The objects met so far that are drawn as boxes. */
  List<Obj> boxes() {
    return boxes;
  }

  /** By number, the paths to the numbered objects met so far. */
  Map<Integer, Route> routes() {
    Map<Integer, Route> routes = new HashMap<>();
    paths.forEach(
        (object, path) -> {
          if (object.kind() == Obj.Kind.NUMBERED) {
            routes.put(object.number(), path);
          }
        });
    return routes;
  }

  /** Names an object that no named variable leads to any more. */
  void reachStray(Obj object) {
    Route former = isWrapper(object) ? labels.former(object) : null;
    reach(
        object,
        former != null ? former : Route.root(object.klass.isLambda() ? "" : object.klass.label()));
  }

  /** Names all that a value leads to, unless it has a name already. */
  private void reach(@Nullable Object value, Route path) {
    Deque<Obj> open = new ArrayDeque<>();
    meet(value, path, open);
    while (!open.isEmpty()) {
      Obj object = open.remove();
      for (int slot = Klass.FIRST; slot < heap.size(object); slot++) {
        if (heap.read(object, slot) instanceof Obj part && !paths.containsKey(part)) {
          meet(part, path(object, slot), open);
        }
      }
    }
  }

  private void meet(@Nullable Object value, Route path, Deque<Obj> open) {
    if (!(value instanceof Obj object)
        || paths.containsKey(object)
        || paths.size() > MOST_OBJECTS) {
      return;
    }
    Route own = object.path();
    boolean box = isBox(object);
    if (own != null || object.kind() == Obj.Kind.PERMANENT) {
      paths.put(object, own != null ? own : path);
      // What a permanent object leads to is named already, unless that is in a box.
      if (!box && !isWrapper(object)) {
        return;
      }
    } else {
      paths.put(
          object,
          box && !object.isArray() ? new Route(labels.of(object), path.key(), path.field()) : path);
    }
    if (box) {
      boxes.add(object);
    }
    open.add(object);
  }

  /** The path to a slot. */
  Route path(Obj object, int slot) {
    if (slot == Intrinsics.VALUE && object.klass.isA(Intrinsics.CELL)) {
      return Route.root(Intrinsics.name(heap, object));
    } else if (Variables.isThreadsOwn(object, slot)) {
      return Route.root(
          Objects.requireNonNullElse(Threading.letter(heap, object), "a thread not yet started"));
    }
    Route own = paths.getOrDefault(object, object.path());
    Route path = (own != null ? own : Route.root(object.klass.label())).then(object, slot);
    return slot == Klass.MONITOR && path.name().equals("this")
        ? new Route("the monitor", path.key(), path.field())
        : path;
  }

  /** Whether it is one of the JDK's that the user thinks of as a variable. */
  private static boolean isWrapper(Obj object) {
    return (object.klass.origin == Origin.GUEST && !object.klass.isLambda())
        ? object.klass.isA(Intrinsics.CELL) || object.klass.equals(Intrinsics.WRITING)
        : WRAPPER.matcher(object.klass.name).lookingAt();
  }

  private boolean isBox(Obj object) {
    Klass klass = object.klass;
    boolean permanent = object.kind() == Obj.Kind.PERMANENT;
    if (object.isArray()) {
      return !permanent
          && heap.size(object) <= Klass.FIRST + MOST_ELEMENTS
          && klass.component != null
          && isLinked(klass.component);
    }
    if (object.equals(machine.setup.subject)
        || klass.isA(Throwable.class)
        || klass.isA(Thread.class)
        || klass.isA(Enum.class)
        || klass.isA(ThreadLocal.class)) {
      return false;
    }
    return isLinked(klass)
        || (permanent && isSentinel(object))
        || (klass.origin == Origin.USER
            && !permanent
            && (object.hasVariables() || !(describesItself(klass) || isPlainData(object))));
  }

  /** Whether it is a node whose link lies in an object of its own, such as a consensus object. */
  private boolean isSentinel(Obj object) {
    return object.klass.name.endsWith("Node")
        && IntStream.range(Klass.FIRST, heap.size(object))
            .anyMatch(slot -> heap.read(object, slot) instanceof Obj part && isLinked(part.klass));
  }

  /** Whether it is the user's, and only what its fields hold can matter. */
  private static boolean isPlainData(Obj object) {
    Klass klass = object.klass;
    if (klass.origin != Origin.USER || object.isArray() || klass.fields.length <= Klass.FIRST) {
      return false;
    }
    return object.settled().kind() == Obj.Kind.VALUE
        || (object.kind() == Obj.Kind.PRIVATE
            && Arrays.stream(klass.fields).skip(Klass.FIRST).allMatch(field -> field.isFinal));
  }

  /** Whether it is a node of the user's that one thread has to itself, and has begun to fill in. */
  boolean isNewNode(Obj object) {
    return object.kind() == Obj.Kind.PRIVATE
        && object.klass.origin == Origin.USER
        && isLinked(object.klass)
        && IntStream.range(Klass.FIRST, heap.size(object))
            .mapToObj(slot -> heap.read(object, slot))
            .anyMatch(
                value ->
                    value instanceof Number number ? number.doubleValue() != 0 : value != null);
  }

  /** Whether objects of this class lead to others like them. */
  private static boolean isLinked(Klass klass) {
    if (klass.origin != Origin.USER
        && !(klass.origin == Origin.JDK
            && (klass.name.endsWith("Node") || klass.name.endsWith("Entry")))) {
      return false;
    }
    for (int slot = Klass.FIRST; slot < klass.fields.length; slot++) {
      Field field = klass.fields[slot];
      if (field.descriptor.endsWith("L" + field.owner.name + ";")
          || (field.descriptor.contains("/Atomic") && field.descriptor.endsWith("Reference;"))) {
        return true;
      }
    }
    return false;
  }

  private static boolean describesItself(Klass klass) {
    return klass.origin != Origin.CLOSED
        && !klass.isLambda()
        && klass.select(TO_STRING).owner.parent != null;
  }

  /** The first letter of the descriptor of what a slot holds. */
  static char type(Obj object, int slot) {
    Field field = object.field(slot);
    if (field == null) {
      return slot < Klass.FIRST ? 'L' : object.klass.elementType();
    }
    return field.owner.host == AtomicBoolean.class ? 'Z' : field.descriptor.charAt(0);
  }

  /** What a slot holds. */
  Scene.Slot slot(String name, Obj object, int slot) {
    Scene.Slot held = slot(name, heap.read(object, slot), object, slot);
    int waiting = 0;
    for (int thread = 0; slot == Klass.MONITOR && thread < machine.threads(); thread++) {
      waiting |= object.equals(awaited(strands.get(thread))) ? 1 << thread : 0;
    }
    return waiting == 0
        ? held
        : new Scene.Slot(name, held.value() + "; " + Words.threads(waiting) + " waiting", "");
  }

  /** What keeps the thread from going on, in words, or "". */
  String obstacle(Strand strand) {
    Obj lock = awaited(strand);
    if (lock != null) {
      return "waiting for " + path(lock, Klass.MONITOR).name();
    }
    Obj target = strand.target;
    if (target == null || strand.access != Access.WAIT) {
      return "";
    } else if (strand.top().routine.name.equals("join") && target.klass.isA(Thread.class)) {
      return "joining " + path(target, strand.slot).name();
    }
    String condition = sleepsOn(strand);
    return condition.isEmpty() ? "" : "asleep on " + condition;
  }

  /** The monitor or condition in whose wait set the thread is, or "". */
  String sleepsOn(Strand strand) {
    Obj target = strand.target;
    return target != null
            && strand.access == Access.WAIT
            && strand.slot == Klass.MONITOR
            && Guard.of(heap.read(target, Klass.MONITOR)).waiters().contains(strand.id)
        ? path(target, Klass.MONITOR).name()
        : "";
  }

  /** The lock that the thread needs next and cannot have now. */
  private @Nullable Obj awaited(Strand strand) {
    Obj lock = strand.target;
    if (lock == null
        || strand.access != Access.WAIT
        || strand.slot != Klass.MONITOR
        || strand.fresh) {
      return null;
    }
    Guard guard = Guard.of(heap.read(lock, Klass.MONITOR));
    boolean shared = strand.top().routine.owner.name.endsWith("$ReadLock");
    return guard.admits(strand.id, shared) || guard.waiters().contains(strand.id) ? null : lock;
  }

  /** A value, as if that slot held it. */
  Scene.Slot slot(String name, @Nullable Object value, Obj object, int slot) {
    if (slot != Klass.MONITOR) {
      return slot(name, value, type(object, slot));
    }
    Guard guard = Guard.of(value);
    String text =
        object.klass.name.endsWith("$ConditionObject")
            ? guard.sleepers().isEmpty() ? Scene.NOBODY_ASLEEP : guard.sleepers()
            : guard.holders() + (guard.sleepers().isEmpty() ? "" : "; " + guard.sleepers());
    return new Scene.Slot(name, text, "");
  }

  Scene.Slot slot(String name, @Nullable Object value, char type) {
    if (!(value instanceof Obj object)) {
      String text =
          value instanceof Unknown
              ? "?"
              : value instanceof Number
                  ? Exporter.boxed(value, type).toString()
                  : String.valueOf(value);
      return new Scene.Slot(name, text, "");
    }
    if (isWrapper(object)) {
      return unwrapped(name, object);
    }
    boolean box = isBox(object);
    reach(object, Route.root(name));
    String label =
        box && paths.containsKey(object) ? Objects.requireNonNull(paths.get(object)).name() : "";
    boolean byLabel =
        !label.isEmpty()
            && !object.isArray()
            && (object.kind() != Obj.Kind.VALUE || !describesItself(object.klass));
    return new Scene.Slot(
        name, byLabel ? label : text(object), label, box ? List.of() : references(object));
  }

  /** Those fields of plain data that refer to a box. */
  private List<Scene.Slot> references(Obj data) {
    List<Scene.Slot> references = new ArrayList<>();
    for (int slot = Klass.FIRST; isPlainData(data) && slot < heap.size(data); slot++) {
      if (heap.read(data, slot) instanceof Obj part && isBox(part)) {
        references.add(slot(Objects.requireNonNull(data.field(slot)).label(), data, slot));
      }
    }
    return references;
  }

  private Scene.Slot unwrapped(String name, Obj object) {
    Klass klass = object.klass;
    if (klass.equals(Intrinsics.WRITING)) {
      String text =
          slot("", object, Klass.FIRST).value() + " → " + slot("", object, Klass.FIRST + 1).value();
      return new Scene.Slot(name, text + " (being written)", "");
    } else if (klass.name.endsWith("Reference$Pair")) {
      Scene.Slot reference = slot(name, object, Klass.FIRST);
      String tag = slot("", object, Klass.FIRST + 1).value();
      String suffix = tag.equals("true") ? ", marked" : tag.equals("false") ? "" : ", stamp " + tag;
      return new Scene.Slot(name, reference.value() + suffix, reference.target());
    } else if (klass.name.contains("/locks/")
        && (klass.name.endsWith("Sync") || klass.name.endsWith("Object"))) {
      return slot(name, object, Klass.MONITOR);
    }
    for (int slot = Klass.FIRST; slot < klass.fields.length; slot++) {
      if (Route.isInnard(klass.fields[slot])) {
        return slot(name, object, slot);
      }
    }
    return new Scene.Slot(name, klass.label(), "");
  }

  private String text(Obj object) {
    Klass klass = object.klass;
    Object payload = heap.payload(object);
    if (payload instanceof String text) {
      return text;
    } else if (payload instanceof Unknown) {
      return "?";
    } else if (Importer.BOXES.contains(klass.host)) {
      return slot("", object, Klass.FIRST).value();
    } else if (klass.isA(Thread.class)) {
      return "thread "
          + Objects.requireNonNullElse(Threading.letter(heap, object), "not yet started");
    } else if (!showing.add(object)) {
      return "…";
    }
    String text = machine.texts.get(object);
    if (text == null) {
      text = object.isArray() ? elements(object) : describesItself(klass) ? said(object) : null;
    }
    if (text != null && object.equalsItsCopies()) {
      machine.texts.put(object, text);
    }
    if (text == null && isPlainData(object)) {
      text =
          fields(object).stream()
              .map(field -> field.name() + "=" + field.value())
              .collect(Collectors.joining(", ", klass.label() + "[", "]"));
    }
    showing.remove(object);
    if (text == null) {
      return object.path() != null && !object.path().name().isEmpty()
          ? object.path().name()
          : klass.label();
    }
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
  }

  private String elements(Obj array) {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (int slot = Klass.FIRST;
        slot < Math.min(heap.size(array), Klass.FIRST + MOST_ELEMENTS + 1);
        slot++) {
      text.add(slot == Klass.FIRST + MOST_ELEMENTS ? "…" : slot("", array, slot).value());
    }
    return text.toString();
  }

  /** The object's own {@code toString}, which may well fail in the middle of another's call. */
  private @Nullable String said(Obj object) {
    Strand onlooker = Strand.builder();
    Vm vm = new Vm(machine.setup.program, heap, onlooker);
    onlooker.self = Threading.running(vm, Strand.BUILDER);
    heap.looking = true;
    try {
      Object said = vm.complete(object.klass.select(TO_STRING), object);
      return said instanceof Obj string && heap.payload(string) instanceof String text
          ? text
          : null;
    } catch (Raise | Refusal | Cut | MisuseException failed) {
      return null;
    } finally {
      heap.looking = false;
    }
  }

  Scene.Box box(Obj object) {
    return new Scene.Box(
        path(object, Klass.MONITOR).name(),
        fields(object),
        object.klass.label(),
        isLinked(object.klass),
        object.kind() == Obj.Kind.PERMANENT);
  }

  /** A box's fields, and its monitor if that is ever used. */
  private List<Scene.Slot> fields(Obj box) {
    List<Scene.Slot> fields = new ArrayList<>();
    for (int slot = Klass.FIRST; slot < heap.size(box); slot++) {
      Field field = box.field(slot);
      if (field == null || !field.name.startsWith("this$")) {
        fields.add(
            slot(field == null ? "[" + (slot - Klass.FIRST) + "]" : field.label(), box, slot));
      }
    }
    if (box.isVariable(Klass.MONITOR)) {
      fields.add(slot("(monitor)", box, Klass.MONITOR));
    }
    return fields;
  }
}
