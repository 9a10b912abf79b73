package interleave.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Breadth-first search of a machine's states, so that the first violation found is a shortest. */
final class Search {
  /** The edges that are kept for a later look at cycles. */
  enum Keep {
    NONE,
    /** Those that can lie on a cycle in which every thread spins or rests. */
    SPINNING,
    ALL
  }

  final Machine machine;
  final Graph graph = new Graph();
  private final @Nullable Watch<?> watch;
  private final Keep keep;
  private final StateSet states;
  private final Ints parents = new Ints();
  private final int[] state;
  private final Node[] nodes;
  private int expanded;
  private @Nullable List<Move> violation;
  private @Nullable String limit;
  private boolean skipsViolations;

  Search(Machine machine, @Nullable Watch<?> watch, Keep keep, int[] start) {
    this.machine = machine;
    this.watch = watch;
    this.keep = keep;
    int[] widths = new int[start.length];
    Arrays.fill(widths, 3);
    Arrays.fill(widths, 0, machine.threads, 8);
    widths[widths.length - 1] = 8;
    states = new StateSet(widths, start);
    parents.add(-1);
    state = new int[start.length];
    nodes = new Node[machine.threads];
    if (watch != null && !watch.allows(start)) {
      violation = List.of();
    }
  }

  /** Makes the search leave out violating moves and go on, so as to map all that is left. */
  Search skippingViolations() {
    skipsViolations = true;
    return this;
  }

  Search run() {
    return runUntil(Long.MAX_VALUE);
  }

  /** Searches until it is done, or pauses once more than {@code pause} states are known. */
  Search runUntil(long pause) {
    long most = Math.min(machine.budget.maxStates, Graph.MAX_STATES);
    try {
      while (canGoOn() && states.size() <= pause) {
        if (states.size() > most) {
          throw new Budget.Spent("its limit of " + Words.count(most, "state"));
        }
        if (expanded % 256 == 0) {
          machine.budget.check(states.size(), bytes());
        }
        expand(expanded);
        graph.endState();
        expanded++;
      }
    } catch (Budget.Spent spent) {
      limit = spent.limit();
    }
    return this;
  }

  private void expand(int from) {
    states.load(from, state);
    boolean spinning = keep == Keep.SPINNING;
    for (int thread = 0; thread < nodes.length; thread++) {
      Node node = machine.node(state, thread);
      nodes[thread] = node;
      spinning &= node.looping || node.resting;
    }
    for (Node node : nodes) {
      if (node.period > 0) {
        SpinCheck.check(machine, state, node);
      }
      for (Move move : machine.moves(state, node)) {
        int watched = watch == null ? 0 : watch.next(state, move);
        if (watched == Watch.VIOLATED) {
          if (skipsViolations) {
            continue;
          }
          List<Move> path = pathTo(from);
          path.add(move);
          violation = path;
          return;
        }
        int to = states.add(from, move, watched);
        if (to == parents.size()) {
          parents.add(from);
        }
        if (keep == Keep.ALL || (spinning && node.looping && move.to().looping)) {
          graph.addEdge(to, move);
        }
      }
    }
  }

  private long bytes() {
    return states.bytes()
        + 10L * parents.size()
        + graph.bytes()
        + machine.bytes()
        + (watch == null ? 0 : watch.bytes());
  }

  /** Whether it has only paused. */
  boolean canGoOn() {
    return violation == null && limit == null && expanded < states.size();
  }

  /** Whether every reachable state was seen, with no violation. */
  boolean complete() {
    return violation == null && limit == null && expanded == states.size();
  }

  @Nullable List<Move> violation() {
    return violation;
  }

  /** The limit that ended the search, if one did. */
  @Nullable String limit() {
    return limit;
  }

  int size() {
    return states.size();
  }

  int[] state(int index) {
    int[] copy = new int[state.length];
    states.load(index, copy);
    return copy;
  }

  /** A shortest run from the start to a state. */
  List<Move> pathTo(int index) {
    List<Move> path = new ArrayList<>();
    for (int to = index; to != 0; to = parents.get(to)) {
      path.add(move(parents.get(to), to, Loop.ALL));
    }
    Collections.reverse(path);
    return path;
  }

  /** The move that an edge of the graph stands for. */
  Move move(int from, int edge) {
    return move(from, graph.target(edge), 1 << graph.thread(edge));
  }

  private Move move(int from, int to, int threads) {
    int[] source = state(from);
    int[] target = state(to);
    for (int thread = 0; thread < machine.threads; thread++) {
      for (Move move : machine.moves(source, machine.node(source, thread))) {
        int[] next = watch == null ? move.applyTo(source) : watch.follow(source, move);
        if ((threads >> thread & 1) != 0 && Arrays.equals(next, target)) {
          return move;
        }
      }
    }
    throw new IllegalStateException("No move leads from state " + from + " to state " + to);
  }
}
