package interleave.explore;

import interleave.explore.Exploration.Result;
import interleave.internal.Plan;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The explorer's door for {@code Scenario}, which is what programs should use. Not API. A null
 * property stands for the course's question about that kind of object.
 */
public final class Explorer {
  private static final int MAX_THREADS = 26;

  private final Plan plan;
  private final long maxStates;
  private final Duration time;

  /** Every job starts afresh, with these limits. */
  public Explorer(Plan plan, long maxStates, Duration time) {
    if (plan.threads().size() > MAX_THREADS) {
      throw new MisuseException(
          "The explorer takes at most %d threads, not %d. Most bugs show with two or three."
              .formatted(MAX_THREADS, plan.threads().size()));
    }
    this.plan = plan;
    this.maxStates = maxStates;
    this.time = time;
  }

  /** The name of what a factory builds, found by building it once; null if it has none. */
  public static @Nullable String nameOf(Function<Memory, Plan.Subject> factory, int threads) {
    ExploredMemory memory = new ExploredMemory(threads, new Budget(1, Duration.ZERO));
    Object instance;
    try {
      instance = factory.apply(memory).instance();
    } catch (RuntimeException e) {
      return null; // Whichever engine runs it will meet this again, and report it.
    }
    if (instance instanceof Provided && memory.slots.size() == 1) {
      Slot slot = memory.slots.get(0);
      return slot.isLock ? "memory.lock" : slot.strength.name().toLowerCase(Locale.ROOT) + " cell";
    }
    Class<?> type = instance.getClass();
    return type.isHidden() || type.isAnonymousClass() ? null : type.getSimpleName();
  }

  /** Searches every schedule. */
  public Exploration explore(@Nullable Property property) {
    Goal goal = goal(property);
    return supervise(
        budget -> {
          Result result =
              Property.WAIT_FREE.equals(property)
                  ? waitFree(new ProgressAnalysis(plan, budget).progress().result)
                  : new Verifier(new Machine(plan, goal.repeats(), budget), goal).decide();
          return new Exploration(plan, result, 0, budget.elapsed().toMillis());
        },
        (result, millis) -> new Exploration(plan, result, 0, millis));
  }

  /** Tries random schedules. */
  public Exploration sample(@Nullable Property property, int runs, long seed) {
    if (runs < 1) {
      throw new MisuseException("A random search needs at least 1 run, not " + runs + ".");
    }
    Goal goal = goal(property);
    return supervise(
        budget -> {
          Sampler sampler = new Sampler(new Machine(plan, false, budget), goal, seed);
          Result result = sampler.sample(runs);
          return new Exploration(plan, result, sampler.runs(), budget.elapsed().toMillis());
        },
        (result, millis) -> new Exploration(plan, result, 0, millis));
  }

  /** Finds the progress condition and the worst cases. */
  public Progress progress() {
    return supervise(
        budget -> new ProgressAnalysis(plan, budget).progress(),
        (result, millis) -> new Progress(plan, result, false, Map.of()));
  }

  /** Follows one schedule. */
  public Trace replay(@Nullable Property property, Schedule schedule) {
    Goal goal = goal(property);
    return supervise(
        budget -> {
          Machine machine = new Machine(plan, goal.repeats(), budget);
          Player player = new Player(machine, schedule);
          Trace trace = player.judge(goal);
          if (trace.violated() || !Property.WAIT_FREE.equals(property)) {
            return trace;
          }
          int bound = new ProgressAnalysis(plan, budget).bound();
          List<Move> run = Adversary.overlong(machine, player.moves, bound);
          return run == null ? trace : Adversary.tooLong(machine, run, bound);
        },
        Explorer::giveUp);
  }

  /** Writes out every state. */
  public Puzzle puzzle(@Nullable Property property) {
    Goal goal = goal(property);
    return supervise(
        budget -> new PuzzleMaker(new Machine(plan, false, budget), goal).make(), Explorer::giveUp);
  }

  private Goal goal(@Nullable Property property) {
    return property == null ? Goal.standard(plan) : property.goal(plan);
  }

  private static Result waitFree(Result progress) {
    String verdict =
        progress.verdict().equals(Goal.UNDECIDED)
            ? Goal.UNDECIDED
            : progress.holds() ? Goal.HOLDS : Goal.VIOLATED;
    return new Result(
        verdict,
        progress.holds(),
        progress.sentence(),
        progress.counterexample(),
        progress.states());
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // It never returns.
  private static <T> T giveUp(Result undecided, long millis) {
    throw new MisuseException(undecided.sentence());
  }

  /** How a job answers when it is cut short. */
  private interface Undecided<T> {
    T answer(Result result, long millis);
  }

  private <T> T supervise(Function<Budget, T> job, Undecided<T> undecided) {
    Budget budget = new Budget(maxStates, time);
    String limit;
    try {
      return Supervisor.run(plan.name(), budget, () -> job.apply(budget));
    } catch (Budget.Spent spent) {
      limit = spent.limit();
    } catch (OutOfMemoryError e) {
      // The budget normally stops a search first. Either way its tables are garbage by now.
      limit = Budget.MEMORY;
    }
    return undecided.answer(Result.undecided(limit, budget.states()), budget.elapsed().toMillis());
  }
}
