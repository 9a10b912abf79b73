package interleave.internal.java;

import interleave.internal.Names;
import interleave.internal.java.classes.Klass;
import interleave.internal.java.heap.Heap;
import interleave.internal.java.heap.Obj;
import interleave.internal.java.heap.Route;
import interleave.internal.java.run.Deed;
import interleave.internal.java.run.Vm;
import interleave.internal.model.Crash;
import interleave.internal.model.Event;
import interleave.internal.model.Film;
import interleave.internal.model.Move;
import interleave.internal.model.Scene;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  /** By number, how objects were last reached: a lock may outlive the node that held it. */
  private Map<Integer, Route> routes = new HashMap<>();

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

    /** The thread whose objects are being named. */
    int owner;

    /** By number, how the objects are reached before the step. */
    Map<Integer, Route> reached = Map.of();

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
      String label = Names.thread(owner) + "'s new " + type;
      int count = unshared.merge(label, 1, Integer::sum);
      return label + (count > 1 ? " " + count : "");
    }

    @Override
    public @Nullable Route former(Obj object) {
      return routes.get(object.number());
    }

    private String next(String type) {
      return type + "#" + counts.merge(type, 1, Integer::sum);
    }
  }

  /** A painter that has also walked from the threads' variables. */
  private Painter painter(Heap heap, Labels labels, List<Scene.Actor> actors) {
    Painter painter = new Painter(machine, heap, labels);
    Actors describer = new Actors(machine, state, painter);
    for (int thread = 0; thread < machine.threads(); thread++) {
      labels.owner = thread;
      actors.add(describer.of(painter.strands.get(thread), crashes.get(thread)));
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
      variables.add(painter.slot(variable.name(), variable.object(), variable.slot()));
    }
    List<Scene.Box> boxes = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST_BOXES, painter.boxes().size()); i++) {
      boxes.add(painter.box(painter.boxes().get(i)));
    }
    return new Scene(actors, variables, boxes);
  }

  @Override
  public Shot describe(Move move) {
    return shoot(move, new Labels());
  }

  private Shot shoot(Move move, Labels labels) {
    Heap heap = machine.heap(state);
    Painter painter = painter(heap, labels, new ArrayList<>());
    labels.reached = painter.routes();
    labels.owner = move.event().thread();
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
          drained + (deed == null ? nothing : deed.pattern()),
          -1,
          "",
          "",
          false,
          step.position,
          names,
          false,
          "",
          deed == null ? Kind.OTHER : deed.kind());
    }
    Route path =
        object.isStatics() && deed.slot() < Klass.FIRST
            ? Route.root("the initialization of " + Objects.requireNonNull(object.path()).name())
            : painter.path(object, deed.slot());
    Function<@Nullable Object, String> text =
        value -> painter.slot(path.name(), value, object, deed.slot()).value();
    String action =
        BLANK
            .matcher(deed.pattern())
            .replaceAll(
                blank ->
                    Matcher.quoteReplacement(
                        blank.group(1).equals("name")
                            ? path.name()
                            : text.apply(
                                blank.group(1).equals("old") ? deed.before() : deed.after())));
    boolean stores = deed.pattern().contains("{new}");
    boolean finds = deed.pattern().contains("{old}");
    return new Shot(
        drained + action,
        machine.shown().indexOf(object, deed.slot()),
        path.name(),
        path.field(),
        move.from().writes() || move.actor() >= machine.threads(),
        step.position,
        names,
        stores,
        stores ? text.apply(deed.after()) : finds ? text.apply(deed.before()) : "",
        deed.kind());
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
    ofNumbered = renumbered(ofNumbered, former);
    routes = renumbered(labels.reached, former);
    Event event = move.event();
    if (event.crash() != null && event.crashed()) {
      crashes.put(event.thread(), event.crash());
    } else if (move.actor() == event.thread()) {
      crashes.remove(event.thread());
    }
    return shot;
  }

  private static <T> Map<Integer, T> renumbered(Map<Integer, T> byNumber, int @Nullable [] former) {
    if (former == null) {
      return byNumber;
    }
    Map<Integer, T> moved = new HashMap<>();
    for (int number = 0; number < former.length; number++) {
      if (byNumber.containsKey(former[number])) {
        moved.put(number, byNumber.get(former[number]));
      }
    }
    return moved;
  }
}
