package interleave.internal.search;

import interleave.internal.model.Budget;
import interleave.internal.model.Event;
import interleave.internal.model.Ints;
import interleave.internal.model.Move;
import java.util.Arrays;
import java.util.BitSet;

/** The edges that a search kept, an int each, grouped by the state that they leave. */
final class Graph {
  private static final int THREAD = 31;
  private static final int RETURNS = 32;
  private static final int COUNTED = 64;
  private static final int LABEL_BITS = 7;

  /** Leaves room for the successors of the last state. */
  static final int MAX_STATES = 33_000_000;

  /**
   * The strongly connected components.
   *
   * @param of each state's component; an edge never leads to a higher number
   * @param order the states, by increasing component
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Components(Ints order, int[] of, int count) {}

  private final Ints edges = new Ints();
  private final Ints ends = new Ints();
  private final BitSet fleeting = new BitSet();

  // Edges by their moves' nature.
  final BitSet drawn = new BitSet();
  final BitSet blocked = new BitSet();

  private final int threads;

  Graph(int threads) {
    this.threads = threads;
  }

  void addEdge(int target, Move move) {
    Event event = move.event();
    int label = move.actor() | (event.returns() ? RETURNS : 0) | (event.counted() ? COUNTED : 0);
    switch (move.nature()) {
      case FLEETING -> fleeting.set(edges.size());
      case DRAWN -> drawn.set(edges.size());
      case BLOCKED -> blocked.set(edges.size());
      case ORDINARY -> {}
    }
    edges.add(target << LABEL_BITS | label);
  }

  void endState() {
    ends.add(edges.size());
  }

  /** The states whose edges are all known. In an unfinished search, edges may lead beyond them. */
  int states() {
    return ends.size();
  }

  boolean isEmpty() {
    return edges.size() == 0;
  }

  int first(int state) {
    return state == 0 ? 0 : ends.get(state - 1);
  }

  int end(int state) {
    return ends.get(state);
  }

  int target(int edge) {
    return edges.get(edge) >>> LABEL_BITS;
  }

  int thread(int edge) {
    return edges.get(edge) & THREAD;
  }

  boolean returns(int edge) {
    return (edges.get(edge) & RETURNS) != 0;
  }

  boolean counted(int edge) {
    return (edges.get(edge) & COUNTED) != 0;
  }

  /** Whether an edge stays among the known states and may be part of such a loop. */
  boolean usable(int edge, Loop loop, BitSet banned) {
    return target(edge) < states()
        && !banned.get(edge)
        && (thread(edge) >= threads || loop.allows(thread(edge), returns(edge)))
        && (!fleeting.get(edge) || loop.equals(Loop.ANY));
  }

  /** The heap this takes, with room to find components. */
  long bytes() {
    return 10L * edges.size() + (isEmpty() ? 10L : 36L) * ends.size();
  }

  /** Tarjan's algorithm over the edges that {@code loop} allows, with explicit stacks. */
  Components components(Loop loop, BitSet banned, Budget budget) {
    int[] component = new int[states()];
    int[] low = new int[states()];
    Arrays.fill(component, -1);
    Ints order = new Ints();
    Ints open = new Ints();
    Ints frames = new Ints();
    int count = 0;
    int visited = 0;
    for (int root = 0; root < states(); root++) {
      if (low[root] != 0) {
        continue;
      }
      int state = root;
      int edge = first(state);
      int number = ++visited;
      low[state] = number;
      open.add(state);
      while (true) {
        if (edge < end(state)) {
          int target = target(edge);
          if (!usable(edge, loop, banned) || component[target] >= 0) {
            edge++;
          } else if (low[target] != 0) {
            low[state] = Math.min(low[state], low[target]);
            edge++;
          } else {
            // The same edge is looked at again on the way back, to take over the target's low.
            frames.add(state);
            frames.add(edge);
            frames.add(number);
            state = target;
            edge = first(state);
            number = ++visited;
            low[state] = number;
            open.add(state);
          }
          continue;
        }
        if (low[state] == number) {
          int member;
          do {
            member = open.pop();
            component[member] = count;
            order.add(member);
          } while (member != state);
          if (++count % 65536 == 0) {
            budget.checkCancelled();
          }
        }
        if (frames.size() == 0) {
          break;
        }
        number = frames.pop();
        edge = frames.pop();
        state = frames.pop();
      }
    }
    return new Components(order, component, count);
  }
}
