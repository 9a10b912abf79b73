package interleave.internal.explain;

import interleave.internal.model.Event;
import interleave.internal.model.Machine;
import interleave.internal.model.Move;
import interleave.internal.model.Words;
import interleave.internal.monitor.Watch;
import interleave.internal.search.Cycles;
import interleave.internal.search.Cycles.Lasso;
import interleave.internal.search.Goal;
import interleave.internal.search.Goal.Rung;
import interleave.internal.search.Search;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Decides a goal by searching every schedule. */
public final class Verifier {
  /** Threads that repeat for ever may have endless states, so cycles are sought along the way. */
  private static final long FIRST_LOOK = 200_000;

  private final Machine machine;
  private final Goal goal;
  private final Map<String, Story> races = new TreeMap<>();
  private long states;
  private @Nullable Watch<?> failedWatch;
  private @Nullable List<Move> failedRun;

  public Verifier(Machine machine, Goal goal) {
    this.machine = machine;
    this.goal = goal;
  }

  public Result decide() {
    return climbDown().completed(machine, races);
  }

  private Result climbDown() {
    for (Rung rung : goal.rungs()) {
      Watch<?> watch = new Watch<>(machine, rung.monitor(), goal.repeats());
      // A shortest run that fails the stronger rung is a shortest for this one, if it fails it too.
      List<Move> run = failedRun == null ? null : watch.violation(failedRun);
      if (run == null) {
        Search search = new Search(machine, watch, goal.keep(), machine.initial());
        Lasso lasso = search(search, rung);
        Result.collectRaces(search, races);
        states += search.size();
        run = search.violation();
        if (run == null) {
          return lasso != null ? looped(lasso, search.complete()) : standing(rung, search, watch);
        }
      }
      failedWatch = watch;
      failedRun = run;
    }
    Story story = Objects.requireNonNull(failure(), "A goal has at least one rung");
    if (endsInRace()) {
      races.put(story.shots().get(story.shots().size() - 1).field(), story);
    }
    return new Result(crashed() ? "broken" : goal.fallen(), false, shortest(story), story, states);
  }

  private @Nullable Lasso search(Search search, Rung rung) {
    // A safety violation outranks a cycle, so a cycle settles nothing until the search is whole.
    boolean cycleSettles = rung.monitor().neverObjects();
    for (long pause = goal.repeats() ? FIRST_LOOK : Long.MAX_VALUE; ; pause *= 4) {
      search.runUntil(pause);
      boolean look = search.exhausted() || (cycleSettles && search.violation() == null);
      Lasso lasso = look ? Cycles.shortest(search, goal.loops()) : null;
      if (lasso != null || !search.canGoOn() || search.watch.spoiler() != null) {
        return lasso;
      }
    }
  }

  private boolean endsInRace() {
    return failedWatch != null && failedRun != null && failedWatch.isRace(failedRun);
  }

  private boolean crashed() {
    return !goal.fallen().equals(Goal.VIOLATED)
        && failedWatch != null
        && failedRun != null
        && failedWatch.endsInCrash(failedRun);
  }

  private Result looped(Lasso lasso, boolean complete) {
    Story story = Story.looping(machine, lasso);
    return new Result(
        goal.looped(), false, story.sentence() + " " + story.length(complete), story, states);
  }

  /** The answer when no violation of this rung was found. */
  private Result standing(Rung rung, Search search, Watch<?> watch) {
    Story story = failure();
    String limit = search.limit();
    Event crash = watch.spoiler();
    if (crash != null) {
      return Result.spoiled(crash, states);
    }
    if (limit != null) {
      if (story == null) {
        return Result.undecided(limit, states);
      }
      String sentence =
          "%s Whether it is %s is undecided: the search reached %s."
              .formatted(shortest(story), rung.verdict(), limit);
      return new Result(Goal.UNDECIDED, false, sentence, story, states);
    }
    String holds = Words.holds(rung.name(), machine.plan(), goal.repeats(), search.size());
    String sentence = story == null ? holds : shortest(story) + " " + holds;
    return new Result(rung.verdict(), story == null, sentence, story, states);
  }

  private @Nullable Story failure() {
    return failedWatch == null || failedRun == null
        ? null
        : Story.violating(machine, failedRun, failedWatch);
  }

  private static String shortest(Story story) {
    return story.sentence() + " " + story.length(true);
  }
}
