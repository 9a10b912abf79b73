package interleave.internal.explain;

import interleave.history.History;
import interleave.internal.Names;
import interleave.internal.Plan;
import interleave.internal.model.Event;
import interleave.internal.model.Film;
import interleave.internal.model.Machine;
import interleave.internal.model.Move;
import interleave.internal.model.Scene;
import interleave.internal.model.Words;
import interleave.internal.monitor.Finding;
import interleave.internal.monitor.InvariantMonitor;
import interleave.internal.monitor.Monitor;
import interleave.internal.monitor.Watch;
import interleave.internal.search.Cycles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One run with all that is shown of it, and what is wrong with it, if anything.
 *
 * @param scenes the state before the first step, and after each
 * @param rare the variables that its schedule must name
 * @param ordinary whether it is of a class or a program, whose steps the text also gives lines for
 * @param cycleStart the index of the cycle's first step, or -1
 */
public record Story(
    String title,
    List<Scene> scenes,
    List<Film.Shot> shots,
    List<Event> events,
    List<Turn> turns,
    List<String> rare,
    int cycleStart,
    History history,
    Finding finding,
    boolean violated,
    List<String> notes,
    boolean ordinary) {

  /** Nobody steps through a run of more steps than this. */
  public static final int LONG = 1000;

  /** Says what is wrong with a run. */
  interface Explainer {
    Finding explain(History history, List<Event> events, List<Film.Shot> shots);
  }

  private static Story of(
      Machine machine, List<Move> moves, int cycleStart, boolean violated, Explainer explainer) {
    Footage footage = new Footage(machine, moves);
    List<Event> events = moves.stream().map(Move::event).toList();
    History history = Event.history(machine.plan(), events);
    return new Story(
        Words.title(machine.plan()),
        footage.scenes(),
        footage.shots(),
        events,
        footage.turns(),
        machine.rareVariables(),
        cycleStart,
        history,
        explainer.explain(history, events, footage.shots()),
        violated,
        Result.notes(machine),
        machine.plan().binding().declared() != null || machine.plan().kind() == Plan.Kind.PROGRAM);
  }

  /** A run whose last step is a violation. */
  static Story violating(Machine machine, List<Move> moves, Watch<?> watch) {
    if (watch.isRace(moves)) {
      List<Integer> racers = InvariantMonitor.racers(machine, machine.after(moves));
      return racing(machine, moves, racers.get(0), racers.get(1));
    }
    return of(machine, moves, -1, true, (history, events, shots) -> watch.explain(history, events));
  }

  /** A run to where two threads are about to race, and then their two accesses. */
  static Story racing(Machine machine, List<Move> before, int one, int other) {
    List<Move> moves = new ArrayList<>(before);
    int[] state = machine.after(before);
    List<String> verbs = new ArrayList<>();
    for (int thread : List.of(one, other)) {
      verbs.add(machine.node(state, thread).writes() ? "writes" : "reads");
      moves.add(machine.moves(state, thread)[0]);
      state = machine.after(state, moves.get(moves.size() - 1));
    }
    return of(
        machine,
        moves,
        -1,
        true,
        (history, events, shots) -> {
          Film.Shot first = shots.get(before.size());
          Film.Shot second = shots.get(before.size() + 1);
          String sentence =
              "Data race on %s. %s %s %s%s and %s %s it%s, with nothing to order the two."
                  .formatted(
                      first.field(),
                      Names.thread(one),
                      verbs.get(0),
                      first.target(),
                      at(first),
                      Names.thread(other),
                      verbs.get(1),
                      at(second));
          return new Finding(
              sentence, List.of(Monitor.lastCall(history, one), Monitor.lastCall(history, other)));
        });
  }

  private static String at(Film.Shot shot) {
    return shot.position() == null ? "" : " (" + shot.position() + ")";
  }

  static Story looping(Machine machine, Cycles.Lasso lasso) {
    List<Move> moves = Stream.concat(lasso.prefix().stream(), lasso.cycle().stream()).toList();
    return of(
        machine,
        moves,
        lasso.prefix().size(),
        true,
        (history, events, shots) -> lasso.loop().explain(history, lasso.cycle()));
  }

  /** A run whose last step takes a call over the bound. */
  static Story tooLong(Machine machine, List<Move> run, int bound) {
    return of(
        machine,
        run,
        -1,
        true,
        (history, events, shots) -> {
          Event last = Event.last(events);
          String sentence =
              "Not wait-free. %s's %s is still running after %s of its own, while the others keep finishing calls."
                  .formatted(Names.thread(last.thread()), last.op(), Words.count(bound, "step"));
          return new Finding(sentence, List.of(Monitor.lastCall(history, last.thread())));
        });
  }

  /** A run that has been judged elsewhere. */
  public static Story judged(Machine machine, List<Move> moves, Finding finding, boolean violated) {
    return of(machine, moves, -1, violated, (history, events, shots) -> finding);
  }

  static Story harmless(Machine machine, List<Move> moves, int cycleStart, String sentence) {
    return of(
        machine,
        moves,
        cycleStart,
        false,
        (history, events, shots) -> new Finding(sentence, List.of()));
  }

  public String sentence() {
    return finding.sentence();
  }

  /** "Shortest schedule: 4 steps." */
  public String length(boolean shortest) {
    int steps = events.size();
    int prefix = cycleStart < 0 ? steps : cycleStart;
    return (shortest ? "Shortest schedule: " : "Schedule: ")
        + Words.count(prefix, "step")
        + (prefix == steps ? "." : ", then a cycle of " + (steps - prefix) + ".");
  }
}
