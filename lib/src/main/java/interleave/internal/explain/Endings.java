package interleave.internal.explain;

import interleave.internal.Names;
import interleave.internal.Plan;
import interleave.internal.model.Machine;
import interleave.internal.model.Move;
import interleave.internal.model.Scene;
import interleave.internal.model.Words;
import interleave.internal.monitor.ResultsMonitor;
import interleave.internal.monitor.Watch;
import interleave.internal.search.Cycles;
import interleave.internal.search.Loop;
import interleave.internal.search.Search;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Every way in which a scenario can end.
 *
 * @param runs by outcome, in order of the text, a shortest run that has it
 * @param limit what cut the search short, if anything did
 */
public record Endings(
    Map<String, Story> runs, long states, @Nullable String limit, List<String> notes) {
  private static final int MOST = 500;

  public static Endings of(Machine machine) {
    ResultsMonitor monitor = new ResultsMonitor(machine.plan().threads().size());
    Watch<List<List<String>>> watch = new Watch<>(machine, monitor, false);
    Search search =
        new Search(machine, watch, Search.Keep.SPINNING, machine.initial())
            .skippingViolations()
            .run();
    Map<String, Story> runs = new TreeMap<>();
    for (int index = 0; index < search.expanded() && runs.size() <= MOST; index++) {
      int[] state = search.state(index);
      boolean over = true;
      for (int actor = 0; actor < machine.actors(); actor++) {
        Move[] moves = machine.moves(state, actor);
        over &= moves.length == 0 && machine.node(state, actor).limit() == null;
        for (Move move : moves) {
          if (watch.crashes(move.event()) && !runs.containsKey(move.event().threwWords())) {
            List<Move> run = search.pathTo(index);
            run.add(move);
            runs.put(move.event().threwWords(), Story.violating(machine, run, watch));
          }
        }
      }
      String outcome = over ? words(machine, state, watch.state(state)) : null;
      if (outcome != null && !runs.containsKey(outcome)) {
        runs.put(
            outcome,
            Story.harmless(machine, search.pathTo(index), -1, "The outcome is " + outcome + "."));
      }
    }
    Cycles.Lasso stuck = Cycles.shortest(search, List.of(Loop.DEADLOCK));
    if (stuck != null) {
      runs.put("never ends", Story.looping(machine, stuck));
    }
    String limit =
        runs.size() > MOST ? "its limit of " + Words.count(MOST, "outcome") : search.limit();
    return new Endings(runs, search.size(), limit, Result.notes(machine));
  }

  /** What the calls gave or, if they gave nothing, what the variables hold. */
  private static String words(Machine machine, int[] state, List<List<String>> results) {
    StringJoiner words = new StringJoiner("; ");
    for (int thread = 0; thread < results.size(); thread++) {
      if (!results.get(thread).isEmpty()) {
        String who = machine.plan().kind() == Plan.Kind.PROGRAM ? "" : Names.thread(thread) + ": ";
        words.add(who + String.join(", ", results.get(thread)));
      }
    }
    if (words.length() > 0) {
      return words.toString();
    }
    String variables =
        machine.film(state).scene().variables().stream()
            .filter(
                slot ->
                    !slot.value().equals(Scene.FREE) && !slot.value().equals(Scene.NOBODY_ASLEEP))
            .map(slot -> slot.name() + " = " + slot.value())
            .collect(Collectors.joining(", "));
    return variables.isEmpty() ? "ends" : variables;
  }
}
