package interleave.internal.search;

import interleave.internal.model.Budget;
import interleave.internal.model.Ints;
import interleave.internal.model.Machine;
import interleave.internal.model.Move;
import interleave.internal.model.Node;
import interleave.internal.model.Words;
import interleave.internal.monitor.Watch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Breadth-first search of a machine's states, so that the first violation found is a shortest. */
public final class Search {
  /** The edges that are kept for a later look at cycles. */
  public enum Keep {
    NONE,
    /** Those that can lie on a cycle in which every thread spins or rests. */
    SPINNING,
    ALL
  }

  public final Machine machine;
  final Graph graph;
  public final Races races = new Races();
  public final Watch<?> watch;
  private final Keep keep;
  private final StateSet states;
  private final Ints parents = new Ints();
  private final int[] state;
  private final int[] next;
  private final Node[] nodes;
  private final boolean lastFirst;
  private int expanded;
  private @Nullable List<Move> violation;
  private @Nullable String limit;
  private @Nullable String gap;
  private boolean skipsViolations;

  public Search(Machine machine, Watch<?> watch, Keep keep, int[] start) {
    this.machine = machine;
    this.watch = watch;
    this.keep = keep;
    graph = new Graph(machine.threads());
    int[] widths = new int[start.length];
    Arrays.fill(widths, 3);
    Arrays.fill(widths, 0, machine.actors(), 8);
    widths[widths.length - 1] = 8;
    states = new StateSet(widths, start);
    parents.add(-1);
    state = new int[start.length];
    next = new int[start.length];
    nodes = new Node[machine.actors()];
    lastFirst = machine.plan().semantics().lastFirst();
    if (!watch.allows(start)) {
      violation = List.of();
    }
  }

  /** Makes the search leave out violating moves and go on, so as to map all that is left. */
  public Search skippingViolations() {
    skipsViolations = true;
    return this;
  }

  public Search run() {
    return runUntil(Long.MAX_VALUE);
  }

  /** Searches until it is done, or pauses once more than {@code pause} states are known. */
  public Search runUntil(long pause) {
    long most = Math.min(machine.budget().maxStates, Graph.MAX_STATES);
    try {
      while (canGoOn() && states.size() <= pause) {
        if (states.size() > most) {
          throw new Budget.Spent("its limit of " + Words.count(most, "state"));
        }
        if (expanded % 256 == 0) {
          machine.budget().check(states.size(), bytes());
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
      spinning &= node.looping() || node.resting();
    }
    races.look(from, nodes, machine.threads());
    for (int i = 0; i < nodes.length; i++) {
      Node node = nodes[lastFirst ? nodes.length - 1 - i : i];
      gap = gap != null ? gap : node.limit();
      for (Move move : machine.moves(state, node)) {
        int watched = watch.next(state, move);
        if (watched == Watch.VIOLATED) {
          if (skipsViolations) {
            continue;
          }
          List<Move> path = pathTo(from);
          path.add(move);
          violation = path;
          return;
        }
        gap = gap != null ? gap : move.limit();
        int to = add(from, move, watched);
        if (to == parents.size()) {
          parents.add(from);
        }
        if (keep == Keep.ALL || (spinning && node.looping() && move.to().looping())) {
          graph.addEdge(to, move);
        }
      }
    }
  }

  private int add(int from, Move move, int watched) {
    if (machine.isSimple(state, move)) {
      return states.add(from, move, watched);
    }
    machine.apply(state, move, next);
    next[next.length - 1] = watched;
    return states.add(from, state, next);
  }

  private long bytes() {
    return states.bytes() + 10L * parents.size() + graph.bytes() + machine.bytes() + watch.bytes();
  }

  /** Whether it has only paused. */
  public boolean canGoOn() {
    return violation == null && limit == null && expanded < states.size();
  }

  /** Whether no state is left to visit, and there was no violation. */
  public boolean exhausted() {
    return violation == null && limit == null && expanded == states.size();
  }

  /** Whether, moreover, every thread could be followed everywhere. */
  public boolean complete() {
    return exhausted() && gap == null;
  }

  /** How many states have had their moves tried. */
  public int expanded() {
    return expanded;
  }

  public @Nullable List<Move> violation() {
    return violation;
  }

  /** The limit that ended the search, or left a gap in it, if one did. */
  public @Nullable String limit() {
    return gap != null ? gap : limit;
  }

  public int size() {
    return states.size();
  }

  public int[] state(int index) {
    int[] copy = new int[state.length];
    states.load(index, copy);
    return copy;
  }

  /** A shortest run from the start to a state. */
  public List<Move> pathTo(int index) {
    List<Move> path = new ArrayList<>();
    for (int to = index; to != 0; to = parents.get(to)) {
      path.add(move(parents.get(to), to, Loop.ALL, true));
    }
    Collections.reverse(path);
    return path;
  }

  /** The move that an edge of the graph stands for. */
  public Move move(int from, int edge) {
    return move(from, graph.target(edge), 1 << graph.thread(edge), false);
  }

  private Move move(int from, int to, int actors, boolean mayFleet) {
    int[] source = state(from);
    int[] target = state(to);
    for (int actor = 0; actor < machine.actors(); actor++) {
      for (Move move : machine.moves(source, actor)) {
        if ((actors >> actor & 1) != 0
            && (mayFleet || !move.fleeting())
            && Arrays.equals(watch.follow(source, move), target)) {
          return move;
        }
      }
    }
    throw new IllegalStateException("No move leads from state " + from + " to state " + to);
  }
}
