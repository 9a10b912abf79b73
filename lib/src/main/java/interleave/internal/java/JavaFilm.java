package interleave.internal.java;

import interleave.internal.java.classes.Code;
import interleave.internal.java.classes.Klass;
import interleave.internal.java.heap.Access;
import interleave.internal.java.heap.Frame;
import interleave.internal.java.heap.Heap;
import interleave.internal.java.heap.Obj;
import interleave.internal.java.heap.Route;
import interleave.internal.java.heap.Strand;
import interleave.internal.java.models.Guard;
import interleave.internal.java.run.Deed;
import interleave.internal.java.run.Vm;
import interleave.internal.model.Crash;
import interleave.internal.model.Event;
import interleave.internal.model.Film;
import interleave.internal.model.Move;
import interleave.internal.model.Node;
import interleave.internal.model.Scene;
import interleave.internal.model.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows a run by interpreting its steps once more, this time listening to what they do. */
final class JavaFilm implements Film {
  private static final Pattern PLAIN = Pattern.compile("(?!old$|new$)[\\w.-]+");
  private static final Pattern BLANK = Pattern.compile("\\{(name|old|new)}");
  private static final int MOST_BOXES = 40;

  private final JavaMachine machine;
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<Obj, String> ofValues = new HashMap<>();
  private Map<Integer, String> ofNumbered = new HashMap<>();
  private int[] state;

  /** The exception with which each thread's last step ended its call. */
  private final Map<Integer, Crash> crashes = new HashMap<>();

  JavaFilm(JavaMachine machine, int[] state) {
    this.machine = machine;
    this.state = state;
  }

  /** Labels in one state. Those of objects that a step shares count only if the step is made. */
  private final class Labels implements Painter.Labels {
    final Map<Integer, String> added = new HashMap<>();
    final Map<String, Integer> more = new HashMap<>();
    private final int known = machine.heap(state).objects();
    private final Map<String, Integer> unshared = new HashMap<>();

    @Override
    public String of(Obj given) {
      Obj object = given.settled();
      String type = object.klass.label();
      if (object.kind() == Obj.Kind.VALUE) {
        return ofValues.computeIfAbsent(object, key -> next(type));
      } else if (object.number() >= known) {
        return added.computeIfAbsent(
            object.number(),
            key -> type + "#" + (counts.getOrDefault(type, 0) + more.merge(type, 1, Integer::sum)));
      } else if (object.number() >= 0) {
        return ofNumbered.computeIfAbsent(object.number(), key -> next(type));
      }
      int count = unshared.merge(type, 1, Integer::sum);
      return "new " + type + (count > 1 ? " " + count : "");
    }

    private String next(String type) {
      return type + "#" + counts.merge(type, 1, Integer::sum);
    }
  }

  /** A painter that has also walked from the threads' variables. */
  private Painter painter(Heap heap, Labels labels, List<Scene.Actor> actors) {
    Painter painter = new Painter(machine, heap, labels);
    for (int thread = 0; thread < machine.threads(); thread++) {
      actors.add(actor(painter, heap.strand(thread)));
    }
    return painter;
  }

  @Override
  public Scene scene() {
    List<Scene.Actor> actors = new ArrayList<>();
    Heap heap = machine.heap(state);
    Painter painter = painter(heap, new Labels(), actors);
    List<Scene.Slot> variables = new ArrayList<>();
    for (Variables.Variable variable : machine.shown().all()) {
      Scene.Slot slot = painter.slot(variable.name(), variable.object(), variable.slot());
      variables.add(
          variable.slot() == Klass.MONITOR ? withWaiters(slot, heap, variable.object()) : slot);
    }
    List<Scene.Box> boxes = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST_BOXES, painter.boxes().size()); i++) {
      Obj box = painter.boxes().get(i);
      boxes.add(new Scene.Box(painter.path(box, Klass.MONITOR).name(), painter.fields(box)));
    }
    return new Scene(actors, variables, boxes);
  }

  private Scene.Slot withWaiters(Scene.Slot slot, Heap heap, Obj lock) {
    int waiting = 0;
    for (int thread = 0; thread < machine.threads(); thread++) {
      waiting |= lock.equals(awaited(heap, heap.strand(thread))) ? 1 << thread : 0;
    }
    return waiting == 0
        ? slot
        : new Scene.Slot(
            slot.name(), slot.value() + "; " + Words.threads(waiting) + " waiting", "");
  }

  /** The lock that the thread needs next and cannot have now. */
  private static @Nullable Obj awaited(Heap heap, Strand strand) {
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

  private Scene.Actor actor(Painter painter, Strand strand) {
    List<Scene.Slot> locals = new ArrayList<>();
    Frame frame = strand.visible();
    if (frame != null && frame.code != null && !strand.fresh) {
      for (Code.Local local : frame.code.names) {
        if (local.from() <= frame.pc
            && frame.pc < local.to()
            && frame.isLive(local.index())
            && !local.name().equals("this")) {
          locals.add(painter.slot(local.name(), frame.slots[local.index()], local.type()));
        }
      }
    }
    // Objects that only this thread can reach by now still need their names.
    Stream.concat(
            strand.locals.values().stream(),
            Stream.concat(
                Stream.of(strand.self),
                strand.frames.stream().flatMap(f -> Arrays.stream(f.slots))))
        .filter(value -> value instanceof Obj object && object.kind() == Obj.Kind.NUMBERED)
        .forEach(
            value ->
                painter.reach(
                    value,
                    Route.root(((Obj) value).klass.isLambda() ? "" : ((Obj) value).klass.label())));
    List<Scene.Slot> buffer = new ArrayList<>();
    for (Heap.Write write : painter.heap.buffer(strand.id)) {
      buffer.add(
          painter.slot(
              painter.path(write.object(), write.slot()).name(),
              write.value(),
              write.object(),
              write.slot()));
    }
    Crash crash = crashes.get(strand.id);
    return crash != null
        ? new Scene.Actor("threw " + crash.text(), crash.position(), List.of(), buffer)
        : new Scene.Actor(status(painter, strand), strand.position(), locals, buffer);
  }

  private String status(Painter painter, Strand strand) {
    Node node = machine.node(state, strand.id);
    if (node.inside() && node.starts()) {
      return "in the critical section";
    } else if (node.done()) {
      Object started = painter.heap.read(machine.world.census, Klass.FIRST);
      return !machine.setup.program.scripted()
              && strand.id > (Integer) Objects.requireNonNull(started)
          ? "not started"
          : "finished";
    }
    Obj lock = awaited(painter.heap, strand);
    return (node.starts() ? "about to call " : "in ")
        + node.op()
        + (lock == null ? "" : ", waiting for " + painter.path(lock, Klass.MONITOR).name());
  }

  @Override
  public Shot describe(Move move) {
    return shoot(move, new Labels());
  }

  private Shot shoot(Move move, Labels labels) {
    Heap heap = machine.heap(state);
    Painter painter = painter(heap, labels, new ArrayList<>());
    Step step = new Step(machine.setup, heap, move.actor(), move.choice(), Step.Mode.EXPLAIN);
    Vm vm = step.vm;
    Deed deed = vm.deed;
    List<String> names = names(painter, vm, move);
    String drained = vm.drained.isEmpty() ? "" : "empties its store buffer, then ";
    Obj object = deed == null ? null : deed.object();
    if (deed == null || object == null) {
      String nothing =
          machine.plan().binding().declared() == null
              ? "touches no cell"
              : "touches no shared variable";
      return new Shot(
          drained + (deed == null ? nothing : deed.pattern()), -1, "", "", step.position, names);
    }
    Route path =
        object.isStatics() && deed.slot() < Klass.FIRST
            ? Route.root("the initialization of " + Objects.requireNonNull(object.path()).name())
            : painter.path(object, deed.slot());
    String action =
        BLANK
            .matcher(deed.pattern())
            .replaceAll(
                blank ->
                    Matcher.quoteReplacement(
                        blank.group(1).equals("name")
                            ? path.name()
                            : painter
                                .slot(
                                    path.name(),
                                    blank.group(1).equals("old") ? deed.before() : deed.after(),
                                    object,
                                    deed.slot())
                                .value()));
    return new Shot(
        drained + action,
        machine.shown().indexOf(object, deed.slot()),
        path.name(),
        path.field(),
        step.position,
        names);
  }

  private List<String> names(Painter painter, Vm vm, Move move) {
    if (move.actor() >= machine.threads()) {
      return List.of("flush");
    }
    List<String> texts =
        vm.options.stream().map(option -> painter.slot("", option, 'L').value()).toList();
    String text = texts.isEmpty() ? null : texts.get(move.choice());
    List<String> names = new ArrayList<>();
    if (text != null && Collections.frequency(texts, text) == 1 && PLAIN.matcher(text).matches()) {
      names.add(text);
    }
    names.addAll(vm.aliases);
    names.add("@" + move.choice());
    if (text != null) {
      names.add(text.equals("true") ? "1" : text.equals("false") ? "0" : text);
    }
    return names;
  }

  @Override
  public Shot advance(Move move) {
    Labels labels = new Labels();
    Shot shot = shoot(move, labels);
    labels.more.forEach((type, count) -> counts.merge(type, count, Integer::sum));
    ofNumbered.putAll(labels.added);
    state = machine.after(state, move);
    int[] former = machine.formerNumbers();
    if (former != null) {
      Map<Integer, String> moved = new HashMap<>();
      for (int number = 0; number < former.length; number++) {
        if (ofNumbered.containsKey(former[number])) {
          moved.put(number, ofNumbered.get(former[number]));
        }
      }
      ofNumbered = moved;
    }
    Event event = move.event();
    if (event.crash() != null && event.crashed()) {
      crashes.put(event.thread(), event.crash());
    } else if (move.actor() == event.thread()) {
      crashes.remove(event.thread());
    }
    return shot;
  }
}
