package interleave.explore;

import interleave.explore.Node.Logged;
import interleave.explore.Node.Pause;
import interleave.explore.Node.Route;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.internal.Names;
import interleave.internal.Plan;
import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs one call of one thread alone, answers its accesses from a log, and stops it at the first
 * access beyond the log.
 *
 * <p>On the way it works out the thread's <em>context</em>, a number for all that the thread's
 * future depends on. Each access extends the context with its answer. An await or retry forgets
 * what its attempts read, and keeps only where it began, the locals, the variables that the attempt
 * captures and the value it gave. So a failed attempt returns to an old context, and spinning is a
 * cycle.
 */
final class Replay {
  /** Unwinds the construction's stack. An Error, so that ordinary handlers let it pass. */
  private static final class Stop extends Error {
    private static final long serialVersionUID = 1;

    Stop() {
      super(null, null, false, false);
    }
  }

  /**
   * What followed the last logged step.
   *
   * @param pause the next access, or null if the call returned
   * @param result the number of the call's result, or -1
   * @param locals the locals that the call left behind, if it returned
   * @param stored the number of the value stored if the step was an update, else -1
   */
  record Outcome(
      @Nullable Pause pause, int result, List<Integer> locals, int stored, boolean doorway) {}

  /** A stored object that could be changed in place, and how it looked when it was stored. */
  private record Lent(@Nullable Object value, Object key, String name) {}

  private enum Mark {
    ATTEMPT,
    PASSED
  }

  final int thread;
  private final Op op;
  private final Logged[] log;
  private final Inspection inspection;
  private final Set<Object> fixed;
  private final Interner<Object> contexts;
  private final List<Integer> locals;
  private final List<Integer> resumedOrigins;
  private final List<Integer> origins = new ArrayList<>();
  private final List<Lent> lent = new ArrayList<>();
  private int position;
  private int context;
  private int stored = -1;
  private boolean doorway;
  private @Nullable Pause pause;
  private @Nullable MisuseException misuse;

  /** {@code from} is the pause before the route's last step, or null if it has none. */
  Replay(
      Route route, @Nullable Pause from, Op op, Inspection inspection, Interner<Object> contexts) {
    this.thread = route.thread();
    this.op = op;
    this.log = route.log();
    this.inspection = inspection;
    this.fixed = inspection.fixed();
    this.contexts = contexts;
    this.locals = new ArrayList<>(route.locals());
    this.resumedOrigins = from == null ? List.of() : from.origins();
    this.context =
        contexts.id(
            from == null
                ? List.of(thread, route.call(), route.locals())
                : Long.valueOf(pair(from.context(), log[log.length - 1].answer())));
  }

  /** One long for two ints, scrambled one-to-one so that it hashes well. */
  private static long pair(int high, int low) {
    return (((long) high << 32) | (low & 0xFFFFFFFFL)) * 0x9E3779B97F4A7C15L;
  }

  Outcome run(Plan.Subject subject, Values results) {
    Object result = null;
    try {
      result = perform(subject);
      if (position == 0) {
        access(Access.IDLE);
      }
    } catch (Stop expected) {
      // The pause is recorded.
    }
    inspection.checkUnchanged();
    if (misuse != null) {
      throw misuse;
    }
    checkLent();
    if (pause != null) {
      return new Outcome(pause, -1, List.of(), stored, doorway);
    }
    if (position < log.length) {
      throw diverged(thread, op);
    }
    int resultId = results.id(result, Shape.ofPrivate(fixed));
    return new Outcome(null, resultId, List.copyOf(locals), stored, doorway);
  }

  private @Nullable Object perform(Plan.Subject subject) {
    try {
      return subject.perform(op);
    } catch (MisuseException e) {
      return refuse(e);
    } catch (Budget.Spent e) {
      throw e;
    } catch (StackOverflowError e) {
      return refuse(new MisuseException(who() + " calls itself without end."));
    } catch (Exception | AssertionError e) {
      return Thrown.of(e);
    }
  }

  /** Keeps the first misuse, so that a handler in the construction cannot hide it. */
  MisuseException refuse(MisuseException e) {
    if (misuse == null && pause == null) {
      misuse = e;
    }
    return e;
  }

  /** Takes a step, and returns the number of the value it reads. */
  int access(Access access) {
    checkRunning();
    if (position == log.length) {
      inspection.checkNoMonitorHeld();
      pause = new Pause(access, context, List.copyOf(origins));
      throw new Stop();
    }
    Logged step = log[position++];
    if (!step.access().equals(access)) {
      throw refuse(diverged(thread, op));
    }
    return step.answer();
  }

  /** Stops a {@code finally} block from acting while the stack unwinds. */
  void checkRunning() {
    if (pause != null) {
      throw new Stop();
    }
  }

  private boolean pastLog() {
    return position == log.length;
  }

  void updated(int value) {
    if (pastLog()) {
      stored = value;
    }
  }

  void doorway() {
    if (position == 0) {
      access(Access.IDLE);
    }
    doorway |= pastLog();
  }

  <T> T retry(Supplier<Optional<T>> attempt) {
    int depth = origins.size();
    // A loop entered within the log is either left within it or is one of the resumed ones.
    origins.add(
        pastLog() ? context : depth < resumedOrigins.size() ? resumedOrigins.get(depth) : -1);
    try {
      while (true) {
        mark(Mark.ATTEMPT, depth, attempt, null);
        int before = position;
        Optional<T> value = attempt.get();
        checkRunning();
        if (value.isPresent()) {
          mark(Mark.PASSED, depth, attempt, value.get());
          return value.get();
        }
        if (position == before) {
          access(Access.IDLE);
        }
      }
    } finally {
      origins.remove(depth);
    }
  }

  private void mark(Mark mark, int depth, Object attempt, @Nullable Object value) {
    if (pastLog()) {
      Shape shape = Shape.ofPrivate(fixed);
      // One key for both, as the lambda's class tells apart loops that begin in one context.
      Object data = shape.key(new Object[] {attempt, value});
      context = contexts.id(List.of(mark, origins.get(depth), List.copyOf(locals), data));
    }
  }

  int local(int index) {
    return locals.get(index);
  }

  void setLocal(int index, int value) {
    locals.set(index, value);
  }

  /** Numbers a value that the thread is storing in the cell or local {@code name}. */
  int store(Values values, @Nullable Object value, String name) {
    Shape shape = Shape.ofStored(fixed, name);
    int id = values.id(value, shape);
    if (shape.mutable()) {
      lent.add(new Lent(value, values.key(id), name));
    }
    return id;
  }

  /** Hands a stored value to the thread. */
  @Nullable Object load(Values values, int id, String name) {
    Object value = values.get(id);
    if (values.mutable(id)) {
      lent.add(new Lent(value, values.key(id), name));
    }
    return value;
  }

  private void checkLent() {
    for (Lent item : lent) {
      if (!Shape.ofPrivate(fixed).key(item.value).equals(item.key)) {
        throw new MisuseException(
            ("%s changes an object that is stored in %s. Stored values must be immutable: make a"
                    + " changed copy, and store that.")
                .formatted(who(), item.name));
      }
    }
  }

  String who() {
    return Names.thread(thread) + "'s " + op;
  }

  static MisuseException diverged(int thread, Op op) {
    return new MisuseException(
        ("%s's %s did something different when it was run again with the same reads. It must"
                + " depend only on its arguments, cells and locals: no clock, no random numbers,"
                + " and no static or notebook variable that changes.")
            .formatted(Names.thread(thread), op));
  }
}
