package interleave.internal.monitor;

import interleave.history.History;
import interleave.internal.Gate;
import interleave.internal.Plan;
import interleave.internal.model.Event;
import interleave.internal.model.Interner;
import interleave.internal.model.Machine;
import interleave.internal.model.Move;
import interleave.internal.model.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A monitor attached to a machine, with its states numbered and its transitions remembered. */
public final class Watch<S> {
  public static final int VIOLATED = -1;
  private static final int BYTES_PER_ITEM = 160;

  private final Machine machine;
  private final Monitor<S> monitor;
  private final boolean everyStep;
  private final boolean fragile;
  private final boolean repeats;
  private final @Nullable InvariantMonitor invariant;
  private final Interner<S> states = new Interner<>();

  /** By monitor state: pairs of an event's id and the state it leads to. Rows are short. */
  private final List<int[]> transitions = new ArrayList<>();

  private long bytes;
  private @Nullable Answers answers;
  private @Nullable Event spoiler;

  public Watch(Machine machine, Monitor<S> monitor, boolean repeats) {
    this.repeats = repeats;
    this.machine = machine;
    this.monitor = monitor;
    this.everyStep = monitor.seesEveryStep();
    this.fragile =
        machine.plan().kind() == Plan.Kind.LOCK
            || machine.plan().kind() == Plan.Kind.PROGRAM
            || machine.plan().spec() instanceof Gate<?>;
    this.invariant =
        monitor instanceof InvariantMonitor m && !m.test().equals(InvariantMonitor.NONE.test())
            ? m
            : null;
    number(monitor.initial());
  }

  /** The monitor's state after a move made in {@code state}, or {@link #VIOLATED}. */
  public int next(int[] state, Move move) {
    int now = state[state.length - 1];
    if (invariant != null && !allows(machine.after(state, move))) {
      return VIOLATED;
    }
    if (move.quiet() && !everyStep) {
      return now;
    }
    int[] row = transitions.get(now);
    for (int i = 0; i < row.length; i += 2) {
      if (row[i] == move.eventId()) {
        return row[i + 1];
      }
    }
    if (spoiler == null && spoils(move.event())) {
      spoiler = move.event();
    }
    S after = crashes(move.event()) ? null : monitor.next(states.get(now), move.event());
    int next = after == null ? VIOLATED : number(after);
    row = Arrays.copyOf(row, row.length + 2);
    row[row.length - 2] = move.eventId();
    row[row.length - 1] = next;
    transitions.set(now, row);
    return next;
  }

  /** The whole state after a move, or null if the move violates the property. */
  public int @Nullable [] follow(int[] state, Move move) {
    int watched = next(state, move);
    if (watched == VIOLATED) {
      return null;
    }
    int[] next = machine.after(state, move);
    next[next.length - 1] = watched;
    return next;
  }

  /** The start of a run up to its first violation, or null if it has none. */
  public @Nullable List<Move> violation(List<Move> run) {
    int[] state = machine.initial();
    if (!allows(state)) {
      return List.of();
    }
    for (int i = 0; i < run.size(); i++) {
      state = follow(state, run.get(i));
      if (state == null) {
        return run.subList(0, i + 1);
      }
    }
    return null;
  }

  public boolean allows(int[] state) {
    return invariant == null || invariant.test().test(machine, state);
  }

  public Monitor<S> monitor() {
    return monitor;
  }

  /** The monitor's part of a state. */
  public S state(int[] state) {
    return states.get(state[state.length - 1]);
  }

  /** Whether the open calls may all wait for ever. */
  public boolean mayWait(int[] state) {
    return monitor.mayWait(state(state));
  }

  /** A lock or a program has no specification to let it throw, so that fails every property. */
  public boolean crashes(Event event) {
    return fragile && event.threw();
  }

  /** Whether the run's last step is such an exception. */
  public boolean endsInCrash(List<Move> run) {
    return !run.isEmpty() && crashes(run.get(run.size() - 1).event());
  }

  /** Whether a {@link #violation} is a data race. */
  public boolean isRace(List<Move> violation) {
    return InvariantMonitor.RACES.equals(monitor) && !endsInCrash(violation);
  }

  /** Whether the event is an exception that the monitor would take for a call's proper end. */
  public boolean spoils(Event event) {
    if (!event.threw() || monitor.judgesResults()) {
      return false;
    }
    if (answers == null) {
      answers = new Answers(machine.plan());
    }
    return fragile || answers.rulesOut(event, repeats);
  }

  /** The first such event so far. After one, a search that finds nothing is no pass. */
  public @Nullable Event spoiler() {
    return spoiler;
  }

  public String summary(Event last) {
    boolean fault =
        last.crash() != null && last.crash().fault() && monitor instanceof ConsistencyMonitor<?>;
    return crashes(last) || fault ? "Broken. " + last.threwWords() + "." : monitor.summary(last);
  }

  public Finding explain(History history, List<Event> events) {
    if (events.isEmpty()) {
      return new Finding("The invariant is false before any thread takes a step.", List.of());
    }
    Event last = Event.last(events);
    Finding crash =
        new Finding(
            "Broken. " + last.threwWords() + ".",
            List.of(Monitor.lastCall(history, last.thread())));
    if (crashes(last)) {
      return crash;
    }
    Finding finding = monitor.explain(history, events);
    if (!last.threw() || last.crash() == null || !(monitor instanceof ConsistencyMonitor<?>)) {
      return finding;
    }
    Position position = last.crash().position();
    return last.crash().fault()
        ? crash
        : new Finding(
            finding.sentence()
                + (position == null ? "" : " The exception comes from " + position + "."),
            finding.culprits());
  }

  /** A rough count of the heap that the monitor's states take. */
  public long bytes() {
    return bytes;
  }

  private int number(S state) {
    int id = states.id(state);
    if (id == transitions.size()) {
      transitions.add(new int[0]);
      bytes += BYTES_PER_ITEM * (2L + (state instanceof Collection<?> items ? items.size() : 0));
    }
    return id;
  }
}
