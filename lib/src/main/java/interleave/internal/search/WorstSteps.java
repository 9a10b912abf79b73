package interleave.internal.search;

import interleave.internal.model.Machine;
import interleave.internal.model.Node;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;

/** The longest that each method's calls can get, as longest paths in a complete search's graph. */
public final class WorstSteps {
  private static final int UNBOUNDED = Integer.MAX_VALUE;

  private WorstSteps() {}

  public static Map<String, OptionalInt> of(Search search) {
    Machine machine = search.machine;
    Graph.Components components = search.graph.components(Loop.ANY, new BitSet(), machine.budget());
    Map<String, Integer> worst = new LinkedHashMap<>();
    for (int thread = 0; thread < machine.threads(); thread++) {
      int[] remaining = remaining(search.graph, components, thread);
      for (int state = 0; state < search.size(); state++) {
        Node node = machine.node(search.state(state), thread);
        if (node.starts() && node.op() != null) {
          worst.merge(node.op().method(), remaining[components.of()[state]], Math::max);
        }
      }
    }
    Map<String, OptionalInt> steps = new LinkedHashMap<>();
    worst.forEach((m, n) -> steps.put(m, n == UNBOUNDED ? OptionalInt.empty() : OptionalInt.of(n)));
    return steps;
  }

  /** By component, the most steps that the thread can still take in its present call. */
  private static int[] remaining(Graph graph, Graph.Components components, int thread) {
    int[] remaining = new int[components.count()];
    for (int i = 0; i < graph.states(); i++) {
      int state = components.order().get(i);
      int here = components.of()[state];
      for (int edge = graph.first(state); edge < graph.end(state); edge++) {
        int there = components.of()[graph.target(edge)];
        long steps = remaining[there];
        if (graph.thread(edge) == thread) {
          steps = (graph.returns(edge) ? 0 : steps) + (graph.counted(edge) ? 1 : 0);
          steps = there == here ? UNBOUNDED : steps;
        }
        remaining[here] = (int) Math.min(UNBOUNDED, Math.max(remaining[here], steps));
      }
    }
    return remaining;
  }
}
