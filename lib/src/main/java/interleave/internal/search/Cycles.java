package interleave.internal.search;

import interleave.internal.model.Move;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds cycles of one kind in a search's graph. A component holds such a cycle exactly if each
 * thread that must move has an edge inside it, because one cycle can take in all of its edges.
 */
public final class Cycles {
  /** A run that can go on for ever: a prefix, and then a cycle again and again. */
  public record Lasso(Loop loop, List<Move> prefix, List<Move> cycle) {}

  private record Hop(int from, int edge) {}

  private final Search search;
  private final Graph graph;
  private final Loop loop;
  private final BitSet banned = new BitSet();
  private int[] component = {};
  private final BitSet members = new BitSet();

  public Cycles(Search search, Loop loop) {
    this.search = search;
    this.graph = search.graph;
    this.loop = loop;
    if (graph.isEmpty()) {
      return;
    }
    Graph.Components components;
    do {
      components = graph.components(loop, banned, search.machine.budget());
      component = components.of();
    } while (banLuckyDraws() || (loop.fault() == Loop.Fault.DEADLOCK && banMissedChances()));
    int[] moved = new int[components.count()];
    for (int state = 0; state < graph.states(); state++) {
      for (int edge = graph.first(state); edge < graph.end(state); edge++) {
        if (inside(state, edge)) {
          moved[component[state]] |= 1 << graph.thread(edge);
        }
      }
    }
    for (int state = 0; state < graph.states(); state++) {
      int movers = moved[component[state]];
      if (movers != 0) {
        int[] fields = search.state(state);
        members.set(
            state,
            (loop.required(search.machine, fields) & ~movers) == 0
                && !loop.excused(search.watch, fields));
      }
    }
  }

  /** A draw that can lead out of a cycle does so sooner or later. Returns whether it found any. */
  private boolean banLuckyDraws() {
    int before = banned.cardinality();
    for (int state = 0; state < graph.states() && !graph.drawn.isEmpty(); state++) {
      for (int edge = graph.first(state); edge < graph.end(state); edge++) {
        if (graph.drawn.get(edge) && inside(state, edge)) {
          int from = state;
          int actor = graph.thread(edge);
          long staying =
              IntStream.range(graph.first(state), graph.end(state))
                  .filter(each -> graph.thread(each) == actor && inside(from, each))
                  .count();
          banned.set(edge, staying < search.machine.moves(search.state(state), actor).length);
        }
      }
    }
    return banned.cardinality() > before;
  }

  /**
   * A thread that is passed over each time that a lock is free is starved, not deadlocked. So
   * states in which it could go on are no part of a cycle in which it only waits. Returns whether
   * there were any.
   */
  private boolean banMissedChances() {
    if (graph.blocked.isEmpty()) {
      return false;
    }
    Map<Integer, Integer> waiting = new HashMap<>();
    Map<Integer, Integer> working = new HashMap<>();
    for (int state = 0; state < graph.states(); state++) {
      for (int edge = graph.first(state); edge < graph.end(state); edge++) {
        if (inside(state, edge)) {
          (graph.blocked.get(edge) ? waiting : working)
              .merge(component[state], 1 << graph.thread(edge), (a, b) -> a | b);
        }
      }
    }
    int before = banned.cardinality();
    for (int state = 0; state < graph.states(); state++) {
      int idle =
          waiting.getOrDefault(component[state], 0) & ~working.getOrDefault(component[state], 0);
      if (idle != 0 && !Loop.allBlocked(search.machine, search.state(state), idle)) {
        banned.set(graph.first(state), graph.end(state));
      }
    }
    return banned.cardinality() > before;
  }

  /** Of all the cycles of these kinds, one with a shortest prefix; null if there is none. */
  public static @Nullable Lasso shortest(Search search, List<Loop> loops) {
    Cycles best = null;
    for (Loop loop : loops) {
      if (loop.victims() >> search.machine.threads() != 0) {
        continue; // About a thread that the program never starts.
      }
      Cycles cycles = new Cycles(search, loop);
      int entry = cycles.members.nextSetBit(0);
      if (entry >= 0 && (best == null || entry < best.members.nextSetBit(0))) {
        best = cycles;
      }
    }
    return best == null ? null : best.through(best.members.nextSetBit(0));
  }

  /** Whether a cycle of this kind passes through the state. */
  public boolean pass(int state) {
    return members.get(state);
  }

  /** Goes to the nearest step of a thread that has yet to move until all have, and then back. */
  public Lasso through(int entry) {
    List<Move> cycle = new ArrayList<>();
    int required = loop.required(search.machine, search.state(entry));
    int state = entry;
    while (required != 0 || state != entry || cycle.isEmpty()) {
      int wanted = required;
      IntPredicate goal =
          edge ->
              wanted == 0 ? graph.target(edge) == entry : (wanted >> graph.thread(edge) & 1) != 0;
      for (Hop hop : nearest(state, goal)) {
        cycle.add(search.move(hop.from, hop.edge));
        required &= ~(1 << graph.thread(hop.edge));
        state = graph.target(hop.edge);
      }
    }
    return new Lasso(loop, search.pathTo(entry), cycle);
  }

  private List<Hop> nearest(int start, IntPredicate goal) {
    Map<Integer, Hop> reachedBy = new HashMap<>();
    Deque<Integer> queue = new ArrayDeque<>(List.of(start));
    while (true) {
      int state = queue.remove();
      for (int edge = graph.first(state); edge < graph.end(state); edge++) {
        if (!inside(state, edge)) {
          continue;
        }
        Hop hop = new Hop(state, edge);
        if (goal.test(edge)) {
          List<Hop> path = new ArrayList<>(List.of(hop));
          while (hop.from != start) {
            hop = Objects.requireNonNull(reachedBy.get(hop.from));
            path.add(hop);
          }
          Collections.reverse(path);
          return path;
        }
        if (graph.target(edge) != start && reachedBy.putIfAbsent(graph.target(edge), hop) == null) {
          queue.add(graph.target(edge));
        }
      }
    }
  }

  private boolean inside(int state, int edge) {
    return graph.usable(edge, loop, banned) && component[graph.target(edge)] == component[state];
  }
}
