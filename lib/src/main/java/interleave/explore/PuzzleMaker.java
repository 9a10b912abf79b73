package interleave.explore;

import interleave.explore.Goal.Rung;
import interleave.history.Op;
import interleave.internal.Names;
import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes out a scenario's whole state graph as a puzzle. */
final class PuzzleMaker {
  private static final int MAX_STATES = 4000;

  private final Machine machine;
  private final Goal goal;
  private final Rung rung;
  private final Watch<?> watch;
  private final Interner<List<Integer>> positions = new Interner<>();
  private final Interner<Puzzle.State> wins = new Interner<>();
  private int shortest = Integer.MAX_VALUE;

  PuzzleMaker(Machine machine, Goal goal) {
    if (!goal.loops().isEmpty() && !goal.deadlockOnly()) {
      throw new MisuseException(
          "A puzzle is won in a finite number of steps, so its goal cannot be starvation or"
              + " progress. Use explore for this property.");
    }
    this.machine = machine;
    this.goal = goal;
    this.rung = goal.rungs().get(0);
    this.watch = new Watch<>(machine, rung.monitor());
  }

  Puzzle make() {
    Search search = new Search(machine, watch, goal.keep(), machine.initial());
    if (search.violation() != null) {
      throw new MisuseException(
          "The invariant is false at the start, so there is nothing to play.");
    }
    if (!search.skippingViolations().runUntil(MAX_STATES).complete()) {
      throw new MisuseException(
          "A puzzle holds all its states in the page, and %s has more than %s. Shorten the script."
              .formatted(
                  machine.plan.script(),
                  Words.count(Math.min(MAX_STATES, search.size() - 1), "state")));
    }
    machine.audit();
    for (int index = 0; index < search.size(); index++) {
      position(search.state(index));
    }
    Cycles deadlocks = new Cycles(search, Loop.DEADLOCK);
    List<Puzzle.State> states = new ArrayList<>();
    for (int index = 0; index < search.size(); index++) {
      states.add(
          deadlocks.pass(index) ? deadlocked(search, deadlocks, index) : open(search, index));
    }
    for (int win = 0; win < wins.size(); win++) {
      states.add(wins.get(win));
    }
    return new Puzzle(
        Words.title(machine.plan),
        "Find a schedule that violates " + rung.name().replace(" with ", " or ") + ".",
        Names.threads(machine.threads),
        machine.cells(),
        states,
        shortest == Integer.MAX_VALUE ? -1 : shortest);
  }

  private Puzzle.State deadlocked(Search search, Cycles deadlocks, int index) {
    Cycles.Lasso lasso = deadlocks.through(index);
    shortest = Math.min(shortest, lasso.prefix().size());
    return won(search.state(index), Trace.looping(machine, lasso).sentence());
  }

  private Puzzle.State open(Search search, int index) {
    int[] state = search.state(index);
    List<Puzzle.Move> moves = new ArrayList<>();
    for (int thread = 0; thread < machine.threads; thread++) {
      for (Move move : machine.moves(state, machine.node(state, thread))) {
        Event event = move.event();
        int[] next = watch.follow(state, move);
        int target;
        if (next == null) {
          target = search.size() + wins.id(won(move.applyTo(state), watch.summary(event)));
          shortest = Math.min(shortest, search.pathTo(index).size() + 1);
        } else {
          target = position(next);
        }
        moves.add(
            new Puzzle.Move(
                thread,
                Turns.of(machine, state, move).toString(),
                event.op().toString(),
                event.starts(),
                Words.action(machine, state, move),
                move.access().slot(),
                event.returns() ? Optional.of(Words.result(event)) : Optional.empty(),
                target));
      }
    }
    return new Puzzle.State(machine.show(state), status(state), moves, Optional.empty());
  }

  private Puzzle.State won(int[] state, String sentence) {
    return new Puzzle.State(machine.show(state), status(state), List.of(), Optional.of(sentence));
  }

  private int position(int[] state) {
    return positions.id(Arrays.stream(state).boxed().toList());
  }

  private List<String> status(int[] state) {
    return IntStream.range(0, machine.threads).mapToObj(thread -> status(state, thread)).toList();
  }

  private String status(int[] state, int thread) {
    Node node = machine.node(state, thread);
    if (machine.inside(state, thread)) {
      return "in the critical section";
    }
    if (node.done()) {
      return "finished";
    }
    Op op = machine.op(node);
    return (node.starts() ? "about to call " : "in ") + op;
  }
}
