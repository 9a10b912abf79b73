package interleave.explore;

import interleave.explore.Cycles.Lasso;
import interleave.explore.Exploration.Result;
import interleave.internal.Plan;
import interleave.memory.MisuseException;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Finds the strongest progress condition that a scenario meets; see {@link Progress}. */
final class ProgressAnalysis {
  private static final int REPEATING_STATES = 20_000;
  private static final int LEAST_BOUND = 100;
  private static final int MOST_BOUND = 3000;

  private final Plan plan;
  private final Budget budget;
  private final Machine machine;
  private final Search search;
  private final Map<String, OptionalInt> worst;

  ProgressAnalysis(Plan plan, Budget budget) {
    this.plan = plan;
    this.budget = budget;
    machine = new Machine(plan, false, budget);
    search = new Search(machine, null, Search.Keep.ALL, machine.initial()).run();
    machine.audit();
    worst = search.complete() ? WorstSteps.of(search) : Map.of();
  }

  Progress progress() {
    int threads = machine.threads;
    Lasso solo = Cycles.shortest(search, Loop.solo(threads));
    String limit = search.limit();
    if (solo == null && limit != null) {
      return new Progress(plan, Result.undecided(limit, search.size()), false, worst);
    }
    Lasso livelock = solo != null ? solo : Cycles.shortest(search, List.of(Loop.LIVELOCK));
    if (livelock == null) {
      return new Progress(plan, lockFreeOrBetter(), true, worst);
    }
    boolean survives = search.complete() && Cycles.shortest(search, Loop.halted(threads)) == null;
    Trace trace = Trace.looping(machine, livelock);
    String sentence = trace.sentence() + " " + Words.length(trace, search.complete());
    Result result =
        solo != null
            ? new Result("blocking", false, sentence, trace, search.size())
            : new Result(
                "obstruction-free",
                false,
                sentence + " " + holds("obstruction-freedom"),
                trace,
                search.size());
    return new Progress(plan, result, survives, worst);
  }

  /** So far beyond the script's own worst case that a call this long is taken to have no bound. */
  int bound() {
    int most = worst.values().stream().mapToInt(steps -> steps.orElse(0)).max().orElse(0);
    return Math.max(2 * most, Math.min(MOST_BOUND, Math.max(LEAST_BOUND, 8 * most)));
  }

  /** With finite scripts every lock-free call ends, so the others must repeat theirs for ever. */
  private Result lockFreeOrBetter() {
    String evidence;
    try {
      Machine repeating = new Machine(plan, true, budget);
      Search forever = new Search(repeating, null, Search.Keep.ALL, repeating.initial());
      Trace outrun = outrun(forever.runUntil(REPEATING_STATES));
      if (outrun != null) {
        String sentence = outrun.sentence() + " " + holds("lock-freedom");
        return new Result("lock-free", false, sentence, outrun, search.size());
      }
      evidence =
          forever.complete()
              ? "Every call also ends if the threads repeat their scripts for ever."
              : "With the scripts repeated for ever there are too many states to try all, but an"
                  + " adversary could not stretch a call beyond "
                  + Words.count(bound(), "step")
                  + ".";
    } catch (MisuseException oneShot) {
      evidence = "The scripts cannot be repeated for ever: " + oneShot.getMessage();
    } catch (Budget.Spent spent) {
      return Result.undecided(spent.limit(), search.size());
    }
    String sentence =
        "Every call ends in every schedule of %s (%s), whichever threads halt. %s"
            .formatted(plan.script(), Words.count(search.size(), "state"), evidence);
    return new Result("wait-free", true, sentence, null, search.size());
  }

  private @Nullable Trace outrun(Search forever) {
    Lasso lasso = Cycles.shortest(forever, Loop.outrun(machine.threads));
    if (lasso != null) {
      return Trace.looping(forever.machine, lasso);
    }
    return forever.complete() ? null : new Adversary(forever.machine, bound()).attack();
  }

  private String holds(String name) {
    return Words.holds(name, plan, false, search.size());
  }
}
