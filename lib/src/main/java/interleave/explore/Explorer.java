package interleave.explore;

import interleave.history.Call;
import interleave.internal.Plan;
import interleave.internal.explain.Endings;
import interleave.internal.explain.Futures;
import interleave.internal.explain.Player;
import interleave.internal.explain.ProgressAnalysis;
import interleave.internal.explain.PuzzleMaker;
import interleave.internal.explain.Result;
import interleave.internal.explain.Sampler;
import interleave.internal.explain.Solo;
import interleave.internal.explain.Starver;
import interleave.internal.explain.Story;
import interleave.internal.explain.Turn;
import interleave.internal.explain.Verifier;
import interleave.internal.explain.Wires;
import interleave.internal.java.Workshop;
import interleave.internal.model.Budget;
import interleave.internal.model.Machine;
import interleave.internal.model.Move;
import interleave.internal.search.Goal;
import interleave.internal.search.Supervisor;
import interleave.memory.MisuseException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The explorer's door for {@code Scenario}, which is what programs should use. Not API. A null
 * property, or an empty list of them, stands for the course's question about that kind of object.
 */
public final class Explorer {
  private final Plan plan;
  private final long maxStates;
  private final Duration time;

  /** Every job starts afresh, with these limits. */
  public Explorer(Plan plan, long maxStates, Duration time) {
    this.plan = plan;
    this.maxStates = maxStates;
    this.time = time;
  }

  /** Searches every schedule, for one property after another until one does not hold. */
  public Exploration explore(List<Property> properties) {
    List<Property> searched =
        properties.stream().filter(each -> !each.equals(Property.WAIT_FREE)).toList();
    boolean waitFree = searched.size() < properties.size();
    List<Goal> goals = searched.isEmpty() && waitFree ? List.of() : goals(searched);
    long began = System.nanoTime();
    Result result =
        supervise(
            List.of(),
            machines -> {
              Result last = null;
              for (Goal goal : goals) {
                last = new Verifier(machines.apply(goal.repeats()), goal).decide();
                if (!last.holds()) {
                  return last;
                }
              }
              return waitFree
                  ? waitFree(new ProgressAnalysis(machines).findings().result())
                  : Objects.requireNonNull(last);
            },
            undecided -> undecided);
    return new Exploration(plan, result, 0, millisSince(began));
  }

  /** Tries random schedules, for one property after another until a run fails or does not end. */
  public Exploration sample(List<Property> properties, int runs, long seed) {
    if (runs < 1) {
      throw new MisuseException("A random search needs at least 1 run, not " + runs + ".");
    }
    List<Goal> goals = goals(properties);
    long began = System.nanoTime();
    return supervise(
        List.of(),
        machines -> {
          for (int i = 0; ; i++) {
            Sampler sampler = new Sampler(machines.apply(false), goals.get(i), seed);
            Result result = sampler.sample(runs);
            if (i == goals.size() - 1 || result.counterexample() != null || sampler.runs() < runs) {
              return new Exploration(plan, result, sampler.runs(), millisSince(began));
            }
          }
        },
        undecided -> new Exploration(plan, undecided, 0, millisSince(began)));
  }

  /** Tries to keep a call of one thread from returning for so many fair rounds. */
  public Exploration starve(int thread, int rounds) {
    if (thread < 0 || thread >= plan.threads().size() || plan.kind() == Plan.Kind.PROGRAM) {
      throw new MisuseException("This scenario's script has no thread " + thread + ".");
    } else if (rounds < 1) {
      throw new MisuseException("A call must outlast at least 1 round, not " + rounds + ".");
    }
    long began = System.nanoTime();
    Result result =
        supervise(
            List.of(),
            machines -> new Starver(machines.apply(true), thread, rounds).attack(),
            undecided -> undecided);
    return new Exploration(plan, result, 0, millisSince(began));
  }

  /** Finds the progress condition and the worst cases. */
  public Progress progress() {
    return new Progress(
        plan,
        supervise(
            List.of(),
            machines -> new ProgressAnalysis(machines).findings(),
            undecided -> new ProgressAnalysis.Findings(undecided, false, Map.of())));
  }

  /** Finds one method's worst case, and repeats no script. */
  public int worstSteps(String method) {
    return supervise(
        List.of(), machines -> new ProgressAnalysis(machines).worstSteps(method), Explorer::giveUp);
  }

  /** Follows one schedule. */
  public Trace replay(@Nullable Property property, Schedule schedule) {
    Goal goal = goal(property);
    return supervise(
        schedule.variables,
        machines -> {
          Player player =
              new Player(machines.apply(goal.repeats()), schedule.turns, schedule.cycleStart);
          Story story = player.judge(goal);
          if (story.violated() || !Property.WAIT_FREE.equals(property)) {
            return new Trace(story);
          }
          return new Trace(
              Objects.requireNonNullElse(
                  player.stretched(new ProgressAnalysis(machines).bound()), story));
        },
        Explorer::giveUp);
  }

  /** Writes out every state. */
  public Puzzle puzzle(@Nullable Property property) {
    Goal goal = goal(property);
    return supervise(
        List.of(),
        machines -> new Puzzle(new PuzzleMaker(machines.apply(false), goal).make()),
        Explorer::giveUp);
  }

  /** Finds every outcome. */
  public Outcomes outcomes() {
    return new Outcomes(
        plan,
        supervise(List.of(), machines -> Endings.of(machines.apply(false)), Explorer::giveUp));
  }

  /** Finds what can be decided from each state. */
  public Valence valence() {
    return new Valence(
        study(
            Futures::of,
            limit -> {
              throw new MisuseException(
                  "Valence needs every state of %s, and the search reached %s. Use fewer threads, or bound the protocol's rounds."
                      .formatted(plan.script(), limit));
            }));
  }

  /** Finds who reads and who writes each variable. */
  public Wires wires() {
    return supervise(List.of(), machines -> Wires.of(machines.apply(false)), Explorer::giveUp);
  }

  /** The calls when the threads run one after another. The last is pending if it cannot finish. */
  public List<Call> alone() {
    return supervise(
        List.of(), machines -> Solo.calls(machines.apply(false)), undecided -> List.of());
  }

  /** Runs a search of the caller's own. If it meets a limit, {@code cutShort} is told which. */
  public <T> T study(Function<Machine, T> job, Function<String, T> cutShort) {
    return limited(
        List.of(),
        machines -> job.apply(machines.apply(false)),
        (limit, n) -> cutShort.apply(limit));
  }

  /** Hands the moves of one schedule to a judge of the caller's own. */
  public <T> T follow(Schedule schedule, BiFunction<Machine, List<Move>, T> judge) {
    return supervise(
        schedule.variables,
        machines -> {
          Machine machine = machines.apply(false);
          return judge.apply(
              machine, new Player(machine, schedule.turns, schedule.cycleStart).moves());
        },
        Explorer::giveUp);
  }

  /** The public form of a run that such a search has found. */
  public static Trace trace(Story story) {
    return new Trace(story);
  }

  /** The steps of a schedule, for a run that is not a search's. */
  public static List<Turn> turns(Schedule schedule) {
    if (schedule.cycleStart >= 0) {
      throw new MisuseException(
          "This run must end, so its schedule cannot repeat. Write the steps out.");
    }
    return schedule.turns;
  }

  /** The variables that a schedule names. */
  public static List<String> variables(Schedule schedule) {
    return schedule.variables;
  }

  private Goal goal(@Nullable Property property) {
    return property == null ? Goal.standard(plan) : property.goal(plan);
  }

  private List<Goal> goals(List<Property> properties) {
    return properties.isEmpty()
        ? List.of(goal(null))
        : Goal.merged(properties.stream().map(this::goal).toList());
  }

  private static long millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1_000_000;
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
        progress.states(),
        progress.tooLarge(),
        progress.races(),
        progress.notes());
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // It never returns.
  private static <T> T giveUp(Result undecided) {
    throw new MisuseException(undecided.sentence());
  }

  private <T> T supervise(
      List<String> variables,
      Function<Function<Boolean, Machine>, T> job,
      Function<Result, T> undecided) {
    return limited(
        variables, job, (limit, states) -> undecided.apply(Result.undecided(limit, states)));
  }

  private <T> T limited(
      List<String> variables,
      Function<Function<Boolean, Machine>, T> job,
      BiFunction<String, Long, T> cutShort) {
    Budget budget = new Budget(maxStates, time);
    String limit;
    try {
      return Supervisor.run(
          plan.name(), budget, () -> new Workshop(plan, budget, variables).run(job));
    } catch (Budget.Spent spent) {
      limit = spent.limit();
    } catch (OutOfMemoryError | StackOverflowError e) {
      // The budget normally stops a search first. Either way its tables are garbage by now.
      limit = Budget.MEMORY;
    }
    return cutShort.apply(limit, budget.states());
  }
}
