package interleave.explore;

import interleave.history.History;
import interleave.internal.Names;
import interleave.internal.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A monitor attached to a machine, with its states numbered and its transitions remembered. */
final class Watch<S> {
  static final int VIOLATED = -1;
  private static final int BYTES_PER_ITEM = 160;

  private final Machine machine;
  private final Monitor<S> monitor;
  private final boolean everyStep;
  private final boolean lock;
  private final @Nullable InvariantMonitor invariant;
  private final Interner<S> states = new Interner<>();

  /** By monitor state: pairs of an event's id and the state it leads to. Rows are short. */
  private final List<int[]> transitions = new ArrayList<>();

  private long bytes;

  @SuppressWarnings("ReferenceEquality") // NONE is a singleton.
  Watch(Machine machine, Monitor<S> monitor) {
    this.machine = machine;
    this.monitor = monitor;
    this.everyStep = monitor.seesEveryStep();
    this.lock = machine.plan.kind() == Plan.Kind.LOCK;
    this.invariant = monitor instanceof InvariantMonitor m && m != InvariantMonitor.NONE ? m : null;
    number(monitor.initial());
  }

  /** The monitor's state after a move made in {@code state}, or {@link #VIOLATED}. */
  int next(int[] state, Move move) {
    int now = state[state.length - 1];
    if (invariant != null && !allows(move.applyTo(state))) {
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
    S after = crashes(move.event()) ? null : monitor.next(states.get(now), move.event());
    int next = after == null ? VIOLATED : number(after);
    row = Arrays.copyOf(row, row.length + 2);
    row[row.length - 2] = move.eventId();
    row[row.length - 1] = next;
    transitions.set(now, row);
    return next;
  }

  /** The whole state after a move, or null if the move violates the property. */
  int @Nullable [] follow(int[] state, Move move) {
    int watched = next(state, move);
    if (watched == VIOLATED) {
      return null;
    }
    int[] next = move.applyTo(state);
    next[next.length - 1] = watched;
    return next;
  }

  /** The start of a run up to its first violation, or null if it has none. */
  @Nullable List<Move> violation(List<Move> run) {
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

  boolean allows(int[] state) {
    return invariant == null || invariant.test().test(new Cells(machine, state));
  }

  /** A lock has no specification to say that it may throw, so throwing fails every property. */
  boolean crashes(Event event) {
    return lock && event.threw();
  }

  String summary(Event last) {
    return crashes(last)
        ? "Broken. %s's %s threw %s."
            .formatted(Names.thread(last.thread()), last.op(), last.result())
        : monitor.summary(last);
  }

  Finding explain(History history, List<Event> events) {
    if (events.isEmpty()) {
      return new Finding("The invariant is false before any thread takes a step.", List.of());
    }
    Event last = Event.last(events);
    return crashes(last)
        ? new Finding(summary(last), List.of(Monitor.lastCall(history, last.thread())))
        : monitor.explain(history, events);
  }

  /** A rough count of the heap that the monitor's states take. */
  long bytes() {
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
