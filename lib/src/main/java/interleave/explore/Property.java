package interleave.explore;

import interleave.check.Consistency;
import interleave.history.History;
import interleave.internal.Gate;
import interleave.internal.Names;
import interleave.internal.Plan;
import interleave.internal.model.Event;
import interleave.internal.model.Words;
import interleave.internal.monitor.DoorwayMonitor;
import interleave.internal.monitor.ExclusionMonitor;
import interleave.internal.monitor.HistoryMonitor;
import interleave.internal.monitor.InvariantMonitor;
import interleave.internal.monitor.Monitor;
import interleave.internal.monitor.OrderMonitor;
import interleave.internal.monitor.StepMonitor;
import interleave.internal.search.Goal;
import interleave.internal.search.Loop;
import interleave.memory.MisuseException;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Something that may hold for every schedule of a scenario. */
public final class Property {
  /** Each call appears to take effect at one instant within its interval. */
  public static final Property LINEARIZABLE = safety("linearizability", Goal::linearizability);

  /** A register that is linearizable. */
  public static final Property ATOMIC = safety("atomicity", Goal::linearizability);

  /** A read returns the value of the last write before it, or of a write that it overlaps. */
  public static final Property REGULAR =
      safety("regularity", plan -> Goal.weak(Consistency.REGULAR, plan));

  /** A read that overlaps no write returns the last value written; others, any value in range. */
  public static final Property SAFE = safety(Words.SAFE, plan -> Goal.weak(Consistency.SAFE, plan));

  /** Some legal order of the calls keeps each thread's own order. */
  public static final Property SEQUENTIALLY_CONSISTENT =
      safety("sequential consistency", plan -> new OrderMonitor(Consistency.SEQUENTIAL, plan));

  /** Some legal order keeps apart the calls between which the object was idle. */
  public static final Property QUIESCENTLY_CONSISTENT =
      safety("quiescent consistency", plan -> new OrderMonitor(Consistency.QUIESCENT, plan));

  /** No schedule has a {@link Race}. */
  public static final Property RACE_FREE =
      safety("freedom from data races", plan -> InvariantMonitor.RACES);

  /**
   * At most one thread is inside. A thread is inside while it has made more {@code lock()} and
   * successful {@code tryLock()} calls than {@code unlock()} calls.
   */
  public static final Property MUTUAL_EXCLUSION =
      safety(
          "mutual exclusion", plan -> ofLock(plan, new ExclusionMonitor(1, plan.threads().size())));

  /**
   * A thread that finishes its doorway before another begins its own enters first. The doorway ends
   * when the lock's method named {@code doorway} returns, or at {@code memory.doorway()}. A class
   * that calls the latter is judged by that alone. A {@code tryLock} with a doorway takes part, and
   * may be overtaken only if it then gives up.
   */
  public static final Property FIRST_COME_FIRST_SERVED =
      safety(
          "first come, first served",
          plan -> ofLock(plan, new DoorwayMonitor(plan.threads().size())));

  /**
   * If calls are open and every thread gets its turns, some call returns. A thread that has not
   * begun its next {@code lock()} may stay away for ever, and calls may wait where the
   * specification says that they should. A livelock violates it too.
   */
  public static final Property DEADLOCK_FREE =
      new Property("freedom from deadlock", plan -> Goal.deadlock("freedom from deadlock", plan));

  /**
   * If every thread gets its turns, every call returns, even when the threads repeat their scripts
   * for ever. If that makes stamps or labels grow without bound, the search cannot end in "holds".
   * A thread can starve at {@code synchronized} or an unfair {@code ReentrantLock}.
   */
  public static final Property STARVATION_FREE =
      liveness("freedom from starvation", Loop::starvation, true);

  /** A call returns if its thread runs alone for long enough. */
  public static final Property OBSTRUCTION_FREE =
      liveness("obstruction-freedom", Loop::solo, false);

  /** As long as any thread takes steps, some call returns. */
  public static final Property LOCK_FREE =
      liveness("lock-freedom", threads -> List.of(Loop.LIVELOCK), false);

  /** Every call returns within a bounded number of its own steps; see {@link Progress}. */
  public static final Property WAIT_FREE = liveness("wait-freedom", Loop::outrun, true);

  private final String name;
  private final Function<Plan, Goal> goal;

  private Property(String name, Function<Plan, Goal> goal) {
    this.name = name;
    this.goal = goal;
  }

  /**
   * {@code test} is true of the cells at the start and after every step. Cells, fields and elements
   * have the names that traces show.
   */
  public static Property invariant(String name, Predicate<Cells> test) {
    return safety(
        "the invariant \"" + name + "\"",
        plan ->
            new InvariantMonitor(name, (machine, state) -> test.test(new Cells(machine, state))));
  }

  /**
   * {@code test} is true of the history of every run in which all calls return. Calls have their
   * tightest intervals. Runs with different histories cannot merge, so keep the scenario small.
   */
  public static Property everyHistory(String name, Predicate<History> test) {
    return safety("the rule \"" + name + "\"", plan -> new HistoryMonitor(name, test, plan));
  }

  /** At most {@code threads} threads are between {@code lock()} and {@code unlock()}. */
  public static Property atMostInside(int threads) {
    if (threads < 1) {
      throw new MisuseException("A critical section has room for at least 1, not " + threads + ".");
    }
    return safety(
        "the limit of " + Words.count(threads, "thread") + " inside",
        plan -> ofLock(plan, new ExclusionMonitor(threads, plan.threads().size())));
  }

  /** {@link #STARVATION_FREE}, for the calls of the thread with this id. Others may starve. */
  public static Property neverStarves(int thread) {
    return liveness(
        "freedom from starvation for " + Names.thread(Math.max(0, thread)),
        threads -> {
          if (thread < 0 || thread >= threads) {
            throw new MisuseException("This scenario has no thread " + thread + ".");
          }
          return List.of(Loop.starvation(threads).get(thread));
        },
        true);
  }

  /**
   * No call of {@code method} accesses cells and shared variables more than {@code steps} times.
   */
  public static Property stepsAtMost(String method, int steps) {
    return safety(
        "the bound of " + Words.count(steps, "step") + " on " + method,
        plan -> {
          if (plan.callers(method).isEmpty()) {
            throw new MisuseException("No thread of " + plan.script() + " calls " + method + ".");
          }
          return new StepMonitor(method, steps, plan.threads().size());
        });
  }

  private static Property safety(String name, Function<Plan, Monitor<?>> monitor) {
    return new Property(name, plan -> Goal.safety(name, monitor.apply(plan)));
  }

  private static Property liveness(String name, IntFunction<List<Loop>> loops, boolean repeats) {
    return new Property(
        name,
        plan ->
            plan.kind() == Plan.Kind.PROGRAM
                ? Goal.liveness(name, loops.apply(Loop.MOST_THREADS), false)
                : Goal.liveness(name, loops.apply(plan.threads().size()), repeats));
  }

  private static Monitor<?> ofLock(Plan plan, Monitor<?> monitor) {
    if (plan.spec() instanceof Gate<?> gate) {
      throw new MisuseException(
          "This property is about plain locks. For %s, call explore() or ask for LINEARIZABLE."
              .formatted(gate.terms().promise()));
    }
    if (plan.threads().stream().flatMap(List::stream).noneMatch(op -> Event.acquires(op, true))) {
      throw new MisuseException(
          "This property is about locks, but no thread of " + plan.script() + " calls lock().");
    }
    return monitor;
  }

  Goal goal(Plan plan) {
    return goal.apply(plan);
  }

  @Override
  public String toString() {
    return name;
  }
}
