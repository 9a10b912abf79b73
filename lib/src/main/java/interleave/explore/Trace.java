package interleave.explore;

import interleave.explore.Cycles.Lasso;
import interleave.history.Call;
import interleave.history.History;
import interleave.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** One run, step by step, and what is wrong with it, if anything. */
public final class Trace {
  /**
   * One step.
   *
   * @param call the call that the step belongs to: {@code write(1)}
   * @param action what it does: {@code reads 1 from x}
   * @param cell an index into {@link Trace#cells()}, or -1 if the step touches none
   * @param values what every cell holds after the step
   * @param returned the call's result, if this is its last step
   */
  public record Step(
      int thread,
      String call,
      String action,
      int cell,
      List<String> values,
      Optional<String> returned) {}

  private final String title;
  private final List<String> cells;
  private final List<String> initialValues;
  private final List<Step> steps;
  private final Schedule schedule;
  private final History history;
  private final Finding finding;
  private final boolean violated;

  private Trace(
      Machine machine,
      List<Move> moves,
      int cycleStart,
      boolean violated,
      BiFunction<History, List<Event>, Finding> explain) {
    List<Step> made = new ArrayList<>();
    List<Schedule.Turn> turns = new ArrayList<>();
    int[] state = machine.initial();
    initialValues = machine.show(state);
    for (Move move : moves) {
      Event event = move.event();
      String action = Words.action(machine, state, move);
      turns.add(Turns.of(machine, state, move));
      state = move.applyTo(state);
      made.add(
          new Step(
              move.thread(),
              event.op().toString(),
              event.doorway() ? action + ", which ends its doorway" : action,
              move.access().slot(),
              machine.show(state),
              event.returns() ? Optional.of(Words.result(event)) : Optional.empty()));
    }
    List<Event> events = moves.stream().map(Move::event).toList();
    title = Words.title(machine.plan);
    cells = machine.cells();
    steps = List.copyOf(made);
    schedule = new Schedule(turns, cycleStart);
    history = Event.history(machine.plan, events);
    finding = explain.apply(history, events);
    this.violated = violated;
  }

  /** A run whose last step is a violation. */
  static Trace violating(
      Machine machine, List<Move> moves, BiFunction<History, List<Event>, Finding> explain) {
    return new Trace(machine, moves, -1, true, explain);
  }

  static Trace looping(Machine machine, Lasso lasso) {
    List<Move> moves = Stream.concat(lasso.prefix().stream(), lasso.cycle().stream()).toList();
    return new Trace(
        machine,
        moves,
        lasso.prefix().size(),
        true,
        (history, events) -> lasso.loop().explain(history, lasso.cycle()));
  }

  static Trace harmless(Machine machine, List<Move> moves, int cycleStart, String sentence) {
    return new Trace(
        machine, moves, cycleStart, false, (history, events) -> new Finding(sentence, List.of()));
  }

  /** The construction and its script. */
  public String title() {
    return title;
  }

  /** Whether the run refutes the property that it was judged by. */
  public boolean violated() {
    return violated;
  }

  /** What is wrong with the run, or that nothing is. */
  public String sentence() {
    return finding.sentence();
  }

  /** The calls. One whose first step is i has start 2i; one whose last is j has end 2j + 1. */
  public History history() {
    return history;
  }

  /** The calls at fault. */
  public List<Call> culprits() {
    return finding.culprits();
  }

  /** The schedule that replays this run. */
  public Schedule schedule() {
    return schedule;
  }

  /** The threads' names, by id. */
  public List<String> threads() {
    return history.threads();
  }

  /** The names of the base cells. */
  public List<String> cells() {
    return cells;
  }

  /** What each cell holds before the first step. */
  public List<String> initialValues() {
    return initialValues;
  }

  /** The steps, with a cycle's once. */
  public List<Step> steps() {
    return steps;
  }

  /** The index of the step from which the rest can repeat for ever, if there is one. */
  public OptionalInt cycleStart() {
    return schedule.cycleStart < 0 ? OptionalInt.empty() : OptionalInt.of(schedule.cycleStart);
  }

  /** The numbered steps and the schedule, a line each. */
  String listing() {
    int width = steps.stream().mapToInt(step -> step.call.length()).max().orElse(1);
    String format = "%4d. %s  %-" + width + "s  %s%s\n";
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (i == schedule.cycleStart) {
        text.append("      and then, again and again:\n");
      }
      String returned =
          step.returned.map(r -> r.equals("void") ? "; returns" : "; gives " + r).orElse("");
      text.append(
          String.format(
              Locale.ROOT,
              format,
              i + 1,
              Names.thread(step.thread),
              step.call,
              step.action,
              returned));
    }
    return text.append("Schedule: ").append(schedule).toString();
  }

  @Override
  public String toString() {
    return title + "\n" + sentence() + "\n" + listing();
  }
}
