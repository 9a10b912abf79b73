package interleave.explore;

import interleave.explore.Access.Kind;
import interleave.explore.Node.Pause;
import interleave.explore.Node.Route;
import interleave.explore.Replay.Outcome;
import interleave.explore.Slot.Content;
import interleave.history.Op;
import interleave.internal.Plan;
import interleave.memory.MisuseException;
import interleave.memory.Strength;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario as a transition system. A state is an int array: each thread's node, each cell's
 * content, and last a monitor's state; all zeros at the start. Moves are found by replay the first
 * time they are needed and then kept, so a search rarely runs the construction's code.
 */
final class Machine {
  private static final Move[] NO_MOVES = {};
  private static final int MAX_RANGE = 1024;
  private static final int BYTES_PER_MOVE = 700;

  private record Edge(Node to, int stored, Event event, int eventId) {}

  final Plan plan;
  final int threads;
  final List<Slot> slots;
  final Budget budget;
  private final boolean repeats;
  private final Replayer replayer;
  private final List<List<Node>> nodes = new ArrayList<>();
  private final Map<Integer, Node> byContext = new HashMap<>();
  private final Map<List<?>, Node> byCall = new HashMap<>();
  private final Map<List<Integer>, Edge> edges = new HashMap<>();
  private final Interner<List<?>> events = new Interner<>();
  private long moveCount;

  /** If {@code repeats}, each thread starts its script again when it ends. */
  Machine(Plan plan, boolean repeats, Budget budget) {
    this.plan = plan;
    this.threads = plan.threads().size();
    this.repeats = repeats;
    this.budget = budget;
    this.replayer = new Replayer(plan, budget);
    this.slots = replayer.slots();
    for (int thread = 0; thread < threads; thread++) {
      nodes.add(new ArrayList<>());
      beforeCall(thread, 0, Collections.nCopies(replayer.locals(), 0));
    }
  }

  int[] initial() {
    return new int[monitorField() + 1];
  }

  int monitorField() {
    return threads + slots.size();
  }

  Node node(int[] state, int thread) {
    return nodes.get(thread).get(state[thread]);
  }

  Op op(Node node) {
    return plan.threads().get(node.route.thread()).get(node.route.call());
  }

  /** Whether the thread's last call was a lock() that has returned. */
  boolean inside(int[] state, int thread) {
    Node node = node(state, thread);
    int previous = node.route.call() - 1;
    return node.starts()
        && previous >= 0
        && plan.threads().get(thread).get(previous).method().equals("lock");
  }

  /** The threads that a fair scheduler need not run, a bit each. */
  int resting(int[] state) {
    int resting = 0;
    for (int thread = 0; thread < threads; thread++) {
      resting |= node(state, thread).resting ? 1 << thread : 0;
    }
    return resting;
  }

  List<String> cells() {
    return slots.stream().map(slot -> slot.cell.name()).toList();
  }

  /** Each cell's content, as text. */
  List<String> show(int[] state) {
    return slots.stream().map(slot -> slot.showContent(state[threads + slot.id])).toList();
  }

  /** A rough count of the heap that the nodes and moves take. */
  long bytes() {
    return moveCount * BYTES_PER_MOVE;
  }

  /** Refuses a construction that does not do the same when it is run again. */
  void audit() {
    replayer.audit();
  }

  /** A thread's moves: none if it is done, several if its read overlaps a write, else one. */
  Move[] moves(int[] state, Node node) {
    int content = node.field < 0 ? 0 : state[node.field];
    Move[] moves = node.known(content);
    if (moves == null) {
      moves = discover(node, content);
      node.remember(content, moves);
    }
    return moves;
  }

  private Move[] discover(Node node, int content) {
    if (node.pause == null) {
      return NO_MOVES;
    }
    Access access = node.pause.access();
    int[] answers =
        switch (access.kind()) {
          case READ, UPDATE -> readable(slots.get(access.slot()), content);
          default -> new int[] {-1};
        };
    Move[] moves = new Move[answers.length];
    for (int i = 0; i < answers.length; i++) {
      moves[i] = move(node, access, answers[i], content);
    }
    return moves;
  }

  /** The values that a read may return: the old one first. */
  private static int[] readable(Slot slot, int content) {
    Content now = slot.content(content);
    if (now.incoming() == Slot.NONE) {
      return new int[] {now.value()};
    }
    IntStream written = IntStream.of(now.value(), now.incoming());
    if (slot.strength == Strength.REGULAR) {
      return written.distinct().toArray();
    }
    String name = slot.cell.name();
    if (slot.cell.values().size() > MAX_RANGE) {
      throw new MisuseException(
          "The safe cell %s has over %d values, too many to try each. Give it a smaller range."
              .formatted(name, MAX_RANGE));
    }
    IntStream garbage =
        slot.cell.values().stream()
            .mapToInt(v -> slot.values.id(v, Shape.ofStored(Set.of(), name)));
    return IntStream.concat(written, garbage).distinct().toArray();
  }

  private Move move(Node node, Access access, int answer, int content) {
    moveCount++;
    int thread = node.route.thread();
    List<Integer> key = List.of(answer, thread, node.id);
    Edge edge = edges.get(key);
    if (edge == null) {
      edge = follow(node, access, answer);
      edges.put(key, edge);
    }
    int written = written(access, content, edge.stored);
    Event event = edge.event;
    boolean quiet = !event.starts() && !event.returns() && !event.doorway();
    int field = written < 0 ? -1 : threads + access.slot();
    return new Move(
        thread, node, access, answer, edge.to, field, written, event, edge.eventId, quiet);
  }

  /** The cell's content after the access, or -1 if it stays as it is. */
  private int written(Access access, int content, int stored) {
    if (access.slot() < 0) {
      return -1;
    }
    Slot slot = slots.get(access.slot());
    return switch (access.kind()) {
      case WRITE, END -> slot.content(access.value(), Slot.NONE);
      case BEGIN -> slot.content(slot.content(content).value(), access.value());
      case UPDATE -> stored < 0 ? -1 : slot.content(stored, Slot.NONE);
      case READ, IDLE -> -1;
    };
  }

  private Edge follow(Node node, Access access, int answer) {
    Route route = node.route.then(access, answer);
    Outcome outcome = replayer.run(route, node.pause);
    Pause pause = outcome.pause();
    Node to;
    if (pause == null) {
      to = beforeCall(route.thread(), route.call() + 1, outcome.locals());
    } else {
      to = byContext.computeIfAbsent(pause.context(), context -> add(route, pause));
      if (!pause.equals(to.pause)) {
        throw Replay.diverged(route.thread(), op(node));
      }
    }
    Event event =
        new Event(
            route.thread(),
            op(node),
            node.starts(),
            access.counted(),
            outcome.doorway(),
            pause == null,
            pause == null ? replayer.result(outcome.result()) : null);
    int eventId =
        events.id(
            List.of(
                route.thread(),
                route.call(),
                event.starts(),
                event.counted(),
                event.doorway(),
                outcome.result()));
    return new Edge(to, outcome.stored(), event, eventId);
  }

  /** Between calls a thread is its place in the script and its locals, whatever it read before. */
  private Node beforeCall(int thread, int call, List<Integer> locals) {
    int calls = plan.threads().get(thread).size();
    if (call == calls && repeats && calls > 0) {
      return beforeCall(thread, 0, locals);
    }
    Route route = new Route(thread, call, call == calls ? List.of() : locals, null);
    return byCall.computeIfAbsent(
        List.of(thread, call, route.locals()),
        key ->
            add(
                route,
                call == calls ? null : Objects.requireNonNull(replayer.run(route, null).pause())));
  }

  private Node add(Route route, @Nullable Pause pause) {
    int field = -1;
    boolean resting = pause == null;
    if (pause != null) {
      Kind kind = pause.access().kind();
      if (kind == Kind.READ || kind == Kind.UPDATE || kind == Kind.BEGIN) {
        field = threads + pause.access().slot();
      }
      resting =
          plan.kind() == Plan.Kind.LOCK
              && route.length() == 0
              && plan.threads().get(route.thread()).get(route.call()).method().equals("lock");
    }
    List<Node> known = nodes.get(route.thread());
    Node node = new Node(known.size(), route, pause, field, resting);
    known.add(node);
    return node;
  }
}
