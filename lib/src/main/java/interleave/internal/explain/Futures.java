package interleave.internal.explain;

import interleave.history.Call;
import interleave.history.Op;
import interleave.internal.Names;
import interleave.internal.Plain;
import interleave.internal.model.Budget;
import interleave.internal.model.Event;
import interleave.internal.model.Film;
import interleave.internal.model.Interner;
import interleave.internal.model.Machine;
import interleave.internal.model.Move;
import interleave.internal.model.Words;
import interleave.memory.MisuseException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The whole state graph of a consensus protocol, with what can still be decided from each state.
 *
 * @param values the proposals in the script's order, and then whatever else is decided
 * @param points the states, breadth first from the initial one
 * @param rare the variables that a schedule must name
 */
public record Futures(
    String title, int threads, List<Object> values, List<Point> points, List<String> rare) {
  /** More than any picture could show, and few enough to put each state into words. */
  public static final int MOST_STATES = 50_000;

  /** A step, and the index of the state that it leads to. */
  public record Edge(Turn turn, String words, boolean fleeting, int target) {}

  /** A state. */
  public static final class Point {
    public final List<Edge> edges = new ArrayList<>();

    /** The values that some thread has decided here, or can in a state that follows. */
    public final Set<Object> decisions = new LinkedHashSet<>();

    /** The state before it on a shortest run, or -1. */
    public final int parent;

    /** What has been decided by whom, in words, or "". */
    public final String decided;

    /** Which promise of consensus the run up to here has broken, or "". */
    public final String fault;

    private String memory = "";

    private Point(int parent, String decided, String fault) {
      this.parent = parent;
      this.decided = decided;
      this.fault = fault;
    }

    public boolean bivalent() {
      return decisions.size() > 1;
    }
  }

  /** The machine's state, who has begun, who has decided what, and the first fault. */
  private record Key(
      List<Integer> state, int begun, List<Optional<Object>> decided, String fault) {}

  public static Futures of(Machine machine) {
    List<List<Op>> script = machine.plan().threads();
    if (script.stream()
        .anyMatch(ops -> ops.size() > 1 || ops.stream().anyMatch(op -> op.args().size() != 1))) {
      throw new MisuseException(
          "Valence is about consensus, where each thread makes one call with its proposal, as in decide(1)|decide(2). This script is %s."
              .formatted(machine.plan().script()));
    }
    Set<Object> values = new LinkedHashSet<>();
    script.forEach(ops -> ops.forEach(op -> values.add(value(op.arg()))));
    Interner<Key> keys = new Interner<>();
    keys.id(
        new Key(
            boxed(machine.initial()), 0, Collections.nCopies(script.size(), Optional.empty()), ""));
    List<Point> points = new ArrayList<>(List.of(new Point(-1, "", "")));
    for (int at = 0; at < points.size(); at++) {
      if (points.size() > Math.min(MOST_STATES, machine.budget().maxStates)) {
        throw new Budget.Spent(
            "its limit of "
                + Words.count(Math.min(MOST_STATES, machine.budget().maxStates), "state"));
      }
      machine.budget().check(points.size(), machine.bytes());
      expand(machine, keys, points, at);
      values.addAll(points.get(at).decisions);
    }
    spreadDecisions(points);
    return new Futures(
        Words.title(machine.plan()),
        script.size(),
        List.copyOf(values),
        points,
        machine.rareVariables());
  }

  private static void expand(Machine machine, Interner<Key> keys, List<Point> points, int at) {
    Key key = keys.get(at);
    Point point = points.get(at);
    int[] state = key.state.stream().mapToInt(field -> field).toArray();
    Film film = machine.film(state);
    key.decided.forEach(decision -> decision.ifPresent(point.decisions::add));
    point.memory =
        film.scene().variables().stream()
            .map(slot -> slot.name() + " = " + slot.value())
            .collect(Collectors.joining(", "));
    for (int actor = 0; actor < machine.actors(); actor++) {
      requireWhole(machine.node(state, actor).limit());
      for (Move move : machine.moves(state, actor)) {
        requireWhole(move.limit());
        Key next = after(machine, key, machine.after(state, move), move.event());
        int target = keys.id(next);
        if (target == points.size()) {
          points.add(new Point(at, words(next.decided), next.fault));
        }
        Film.Shot shot = film.describe(move);
        point.edges.add(
            new Edge(
                Turns.of(machine, state, move, shot),
                words(move.event(), shot),
                move.fleeting(),
                target));
      }
    }
  }

  private static void requireWhole(@Nullable String limit) {
    if (limit != null) {
      throw new Budget.Spent(limit);
    }
  }

  private static Key after(Machine machine, Key before, int[] state, Event event) {
    int begun = before.begun | (event.starts() ? 1 << event.thread() : 0);
    List<Optional<Object>> decided = new ArrayList<>(before.decided);
    String fault = "";
    if (event.returns() && (event.threw() || Call.VOID.equals(event.result()))) {
      fault = event.threw() ? "a call has thrown" : "a call has returned no value";
    } else if (event.returns()) {
      Object value = value(event.result());
      boolean proposed = false;
      for (int thread = 0; thread < decided.size(); thread++) {
        proposed |=
            (begun >> thread & 1) != 0
                && value(machine.plan().threads().get(thread).get(0).arg()).equals(value);
      }
      boolean agrees = decided.stream().flatMap(Optional::stream).allMatch(value::equals);
      fault = !agrees ? "the threads disagree" : proposed ? "" : "nobody had proposed " + value;
      decided.set(event.thread(), Optional.of(value));
    }
    return new Key(boxed(state), begun, decided, before.fault.isEmpty() ? fault : before.fault);
  }

  /** What can be decided after a step can be decided before it. */
  private static void spreadDecisions(List<Point> points) {
    Deque<Integer> grown = new ArrayDeque<>();
    List<List<Integer>> sources =
        points.stream().<List<Integer>>map(point -> new ArrayList<>()).toList();
    for (int at = 0; at < points.size(); at++) {
      grown.push(at);
      for (Edge edge : points.get(at).edges) {
        sources.get(edge.target).add(at);
      }
    }
    while (!grown.isEmpty()) {
      int at = grown.pop();
      for (int source : sources.get(at)) {
        if (points.get(source).decisions.addAll(points.get(at).decisions)) {
          grown.push(source);
        }
      }
    }
  }

  /** Whether the state is bivalent, and every step from it leads to a univalent one. */
  public boolean critical(int at) {
    Point point = points.get(at);
    return point.bivalent()
        && point.edges.stream().allMatch(edge -> points.get(edge.target).decisions.size() == 1)
        && !point.edges.isEmpty();
  }

  /** The state's decisions, in the order of {@link #values}. */
  public List<Object> decisions(int at) {
    return values.stream().filter(points.get(at).decisions::contains).toList();
  }

  /** "1-valent", "bivalent". */
  public String valence(int at) {
    List<Object> open = decisions(at);
    return open.size() > 1
        ? "bivalent"
        : open.isEmpty() ? "without a decision" : open.get(0) + "-valent";
  }

  /** Each step from a state, and where it leads. */
  public List<String> nextSteps(int at) {
    return points.get(at).edges.stream()
        .map(edge -> edge.words + " → " + valence(edge.target))
        .toList();
  }

  /** A state in sentences: how to get there, its valence, its memory and its next steps. */
  public List<String> describe(int at) {
    Point point = points.get(at);
    String schedule =
        pathTo(at).stream().map(edge -> edge.turn.toString()).collect(Collectors.joining(" "));
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s is %s%s."
            .formatted(
                at == 0 ? "The initial state" : "The state after " + schedule,
                valence(at),
                critical(at) ? " and critical" : ""));
    if (!point.decided.isEmpty() || !point.fault.isEmpty()) {
      lines.add(
          (point.decided.isEmpty() ? "Nobody has decided" : point.decided)
              + (point.fault.isEmpty() ? "." : ": " + point.fault + "."));
    }
    if (!point.memory.isEmpty()) {
      lines.add("Memory: " + point.memory + ".");
    }
    nextSteps(at).forEach(step -> lines.add(step + "."));
    return lines;
  }

  /** The steps of a shortest run to a state. */
  public List<Edge> pathTo(int at) {
    List<Edge> path = new ArrayList<>();
    for (int to = at; to != 0; to = points.get(to).parent) {
      int target = to;
      path.add(
          points.get(points.get(to).parent).edges.stream()
              .filter(edge -> edge.target == target)
              .findFirst()
              .orElseThrow());
    }
    Collections.reverse(path);
    return path;
  }

  private static Object value(@Nullable Object given) {
    return Objects.requireNonNullElse(Plain.of(given), "nil");
  }

  private static List<Integer> boxed(int[] state) {
    return Arrays.stream(state).boxed().toList();
  }

  private static String words(Event event, Film.Shot shot) {
    return shot.by(event.thread())
        + (!event.returns()
            ? ""
            : event.threw()
                ? ", and " + Words.ending(event)
                : ", and decides " + Words.result(event));
  }

  private static String words(List<Optional<Object>> decided) {
    List<String> parts = new ArrayList<>();
    for (int thread = 0; thread < decided.size(); thread++) {
      String name = Names.thread(thread);
      decided.get(thread).ifPresent(value -> parts.add(name + " has decided " + value));
    }
    return parts.isEmpty() ? "" : Names.and(parts);
  }
}
