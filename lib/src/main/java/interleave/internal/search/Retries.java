package interleave.internal.search;

import interleave.internal.model.Event;
import interleave.internal.model.Machine;
import interleave.internal.model.Move;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a loop in which a call can come back to where it was, having counted nothing. */
public final class Retries {
  private Retries() {}

  /** A call that has such a loop among the moves that the search has met, or null. */
  public static @Nullable Event among(Search search) {
    Machine machine = search.machine;
    for (int thread = 0; thread < machine.threads(); thread++) {
      Map<Integer, Set<Integer>> next = new HashMap<>();
      Map<Integer, Event> calls = new HashMap<>();
      for (int index = 0; index < search.graph.states(); index++) {
        for (Move move : machine.moves(search.state(index), thread)) {
          if (!move.event().returns()) {
            next.computeIfAbsent(move.from().form(), form -> new HashSet<>()).add(move.to().form());
            calls.putIfAbsent(move.from().form(), move.event());
          }
        }
      }
      Integer looping = onCycle(next);
      if (looping != null) {
        return calls.get(looping);
      }
    }
    return null;
  }

  /** Takes away forms that nothing leads to. What is left lies on or after a cycle. */
  private static @Nullable Integer onCycle(Map<Integer, Set<Integer>> next) {
    Map<Integer, Integer> entries = new HashMap<>();
    next.values().forEach(targets -> targets.forEach(form -> entries.merge(form, 1, Integer::sum)));
    Deque<Integer> free = new ArrayDeque<>(next.keySet());
    free.removeIf(entries::containsKey);
    while (!free.isEmpty()) {
      for (int form : Objects.requireNonNullElse(next.remove(free.remove()), Set.<Integer>of())) {
        if (entries.merge(form, -1, Integer::sum) == 0) {
          free.add(form);
        }
      }
    }
    return next.keySet().stream().min(Comparator.naturalOrder()).orElse(null);
  }
}
