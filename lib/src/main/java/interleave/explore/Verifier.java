package interleave.explore;

import interleave.explore.Cycles.Lasso;
import interleave.explore.Exploration.Result;
import interleave.explore.Goal.Rung;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides a goal by searching every schedule. */
final class Verifier {
  /** Threads that repeat for ever may have endless states, so cycles are sought along the way. */
  private static final long FIRST_LOOK = 200_000;

  private final Machine machine;
  private final Goal goal;
  private long states;
  private @Nullable Watch<?> failedWatch;
  private @Nullable List<Move> failedRun;

  Verifier(Machine machine, Goal goal) {
    this.machine = machine;
    this.goal = goal;
  }

  Result decide() {
    for (Rung rung : goal.rungs()) {
      Watch<?> watch = new Watch<>(machine, rung.monitor());
      // A shortest run that fails the stronger rung is a shortest for this one, if it fails it too.
      List<Move> run = failedRun == null ? null : watch.violation(failedRun);
      if (run == null) {
        Search search = new Search(machine, watch, goal.keep(), machine.initial());
        Lasso lasso = search(search, rung);
        states += search.size();
        run = search.violation();
        if (run == null) {
          machine.audit();
          return lasso != null ? looped(lasso, search.complete()) : standing(rung, search);
        }
      }
      failedWatch = watch;
      failedRun = run;
    }
    machine.audit();
    Trace trace = failure();
    if (trace == null) {
      throw new IllegalStateException("A goal has at least one rung");
    }
    return new Result(crashed() ? "broken" : goal.fallen(), false, shortest(trace), trace, states);
  }

  private @Nullable Lasso search(Search search, Rung rung) {
    // A safety violation outranks a cycle, so a cycle settles nothing until the search is whole.
    boolean cycleSettles = InvariantMonitor.NONE.equals(rung.monitor());
    for (long pause = goal.repeats() ? FIRST_LOOK : Long.MAX_VALUE; ; pause *= 4) {
      search.runUntil(pause);
      boolean look = search.complete() || (cycleSettles && search.violation() == null);
      Lasso lasso = look ? Cycles.shortest(search, goal.loops()) : null;
      if (lasso != null || !search.canGoOn()) {
        return lasso;
      }
    }
  }

  private boolean crashed() {
    return !goal.fallen().equals(Goal.VIOLATED)
        && failedWatch != null
        && failedRun != null
        && failedWatch.crashes(failedRun.get(failedRun.size() - 1).event());
  }

  private Result looped(Lasso lasso, boolean complete) {
    Trace trace = Trace.looping(machine, lasso);
    String sentence = trace.sentence() + " " + Words.length(trace, complete);
    return new Result(goal.looped(), false, sentence, trace, states);
  }

  /** The answer when no violation of this rung was found. */
  private Result standing(Rung rung, Search search) {
    Trace trace = failure();
    String limit = search.limit();
    if (limit != null) {
      if (trace == null) {
        return Result.undecided(limit, states);
      }
      String sentence =
          "%s Whether it is %s is undecided: the search reached %s."
              .formatted(shortest(trace), rung.verdict(), limit);
      return new Result(Goal.UNDECIDED, false, sentence, trace, states);
    }
    String holds = Words.holds(rung.name(), machine.plan, goal.repeats(), search.size());
    String sentence = trace == null ? holds : shortest(trace) + " " + holds;
    return new Result(rung.verdict(), trace == null, sentence, trace, states);
  }

  private @Nullable Trace failure() {
    return failedWatch == null || failedRun == null
        ? null
        : Trace.violating(machine, failedRun, failedWatch::explain);
  }

  private static String shortest(Trace trace) {
    return trace.sentence() + " " + Words.length(trace, true);
  }
}
