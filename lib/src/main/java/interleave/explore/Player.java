package interleave.explore;

import interleave.explore.Cycles.Lasso;
import interleave.explore.Goal.Rung;
import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a given schedule and judges the run. */
final class Player {
  private static final int NEARBY_STATES = 20_000;

  private final Machine machine;
  private final Schedule schedule;
  final List<Move> moves = new ArrayList<>();
  private int[] state;

  Player(Machine machine, Schedule schedule) {
    this.machine = machine;
    this.schedule = schedule;
    state = machine.initial();
    int[] entry = null;
    for (Schedule.Turn turn : schedule.turns) {
      if (moves.size() == schedule.cycleStart) {
        entry = state;
      }
      Move move = Turns.move(machine, state, turn, moves.size() + 1);
      moves.add(move);
      state = move.applyTo(state);
    }
    machine.audit();
    if (entry != null && !Arrays.equals(entry, state)) {
      throw new MisuseException(
          "The steps after \"repeat\" are no cycle: they do not bring every thread and cell back to"
              + " where it was. The first attempt of a wait may have to come before \"repeat\".");
    }
  }

  /** The run up to its first violation of the weakest rung that it fails, or else all of it. */
  Trace judge(Goal goal) {
    for (int i = goal.rungs().size() - 1; i >= 0; i--) {
      Watch<?> watch = new Watch<>(machine, goal.rungs().get(i).monitor());
      List<Move> run = watch.violation(moves);
      if (run != null) {
        return Trace.violating(machine, run, watch::explain);
      }
    }
    Lasso lasso = schedule.cycleStart >= 0 ? givenCycle(goal) : deadlockHere(goal);
    if (lasso != null) {
      return Trace.looping(machine, lasso);
    }
    Rung strongest = goal.rungs().get(0);
    String sentence = "This schedule does not violate " + strongest.name() + ".";
    return Trace.harmless(machine, moves, schedule.cycleStart, sentence);
  }

  private @Nullable Lasso givenCycle(Goal goal) {
    List<Move> cycle = moves.subList(schedule.cycleStart, moves.size());
    for (Loop loop : goal.loops()) {
      if (loop.matches(machine, state, cycle)) {
        return new Lasso(loop, moves.subList(0, schedule.cycleStart), cycle);
      }
    }
    return null;
  }

  /** A schedule that leads into a deadlock need not spell out the spinning. */
  private @Nullable Lasso deadlockHere(Goal goal) {
    if (!goal.deadlockOnly()) {
      return null;
    }
    Search search = new Search(machine, null, Search.Keep.SPINNING, state).runUntil(NEARBY_STATES);
    Cycles cycles = new Cycles(search, Loop.DEADLOCK);
    return cycles.pass(0) ? new Lasso(Loop.DEADLOCK, moves, cycles.through(0).cycle()) : null;
  }
}
