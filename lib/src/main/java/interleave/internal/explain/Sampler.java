package interleave.internal.explain;

import interleave.internal.Plan;
import interleave.internal.model.Budget;
import interleave.internal.model.Event;
import interleave.internal.model.Machine;
import interleave.internal.model.Move;
import interleave.internal.model.Node;
import interleave.internal.model.Words;
import interleave.internal.monitor.Watch;
import interleave.internal.search.Cycles;
import interleave.internal.search.Cycles.Lasso;
import interleave.internal.search.Goal;
import interleave.internal.search.Search;
import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Tries seeded random schedules, for scenarios with too many states to visit. */
public final class Sampler {
  /** A run keeps to the same thread with one of these odds: some bugs need long turns. */
  private static final double[] STICKINESS = {0, 0.5, 0.9};

  private static final int STALL = 256;
  private static final int NEARBY_STATES = 2000;
  private static final int MAX_STEPS = 100_000;

  private final Machine machine;
  private final Goal goal;
  private final Watch<?> watch;
  private final SplittableRandom random;

  /** So many steps with no return are suspect. In a crowd, each may wait on all the others. */
  private final int stall;

  private long steps;
  private int runs;

  /** The runs that had to be given up, and why the last was. */
  private int unfinished;

  private String obstacle = "";

  public Sampler(Machine machine, Goal goal, long seed) {
    if (!goal.loops().isEmpty() && !goal.deadlockOnly()) {
      throw new MisuseException(
          "Random runs cannot show that something goes on for ever. Use explore for this"
              + " property.");
    }
    this.machine = machine;
    this.goal = goal;
    this.watch = new Watch<>(machine, goal.rungs().get(0).monitor(), false);
    stall = Math.max(STALL, 16 * machine.threads() * machine.threads());
    this.random = new SplittableRandom(seed);
  }

  /** The runs up to the one that failed; if none did, those that came to their end. */
  public int runs() {
    return runs - unfinished;
  }

  public Result sample(int wanted) {
    Story story = null;
    String cut = "";
    try {
      while (story == null && runs < wanted) {
        machine.budget().check(steps, machine.bytes() + watch.bytes());
        story = run();
        runs++;
      }
    } catch (Budget.Spent spent) {
      cut = " before the search reached " + spent.limit();
    }
    if (story == null) {
      Event crash = watch.spoiler();
      if (crash != null) {
        unfinished = runs;
        return Result.spoiled(crash, steps);
      }
      if (unfinished > 0 && cut.isEmpty()) {
        cut = ", but %d ended at %s".formatted(unfinished, obstacle);
      }
      String sentence =
          "Undecided. %s of %s found no violation%s, which shows nothing about the other schedules."
              .formatted(Words.count(runs, "random run"), machine.plan().script(), cut);
      return new Result(Goal.UNDECIDED, false, sentence, null, steps);
    }
    unfinished = 0;
    String sentence =
        "%s Found by random run %d. %s".formatted(story.sentence(), runs, story.length(false));
    return new Result(Goal.VIOLATED, false, sentence, story, steps).completed(machine, Map.of());
  }

  private @Nullable Story run() {
    List<Move> moves = new ArrayList<>();
    int[] state = machine.initial();
    if (!watch.allows(state)) {
      return Story.violating(machine, moves, watch);
    }
    double stickiness = STICKINESS[random.nextInt(STICKINESS.length)];
    Node node = pick(state, -1);
    int stalled = 0;
    while (node != null && moves.size() < MAX_STEPS) {
      Move[] options = machine.moves(state, node);
      Move move = options[random.nextInt(options.length)];
      int[] next = watch.follow(state, move);
      steps++;
      if (next == null) {
        List<Move> run = withoutSpins(moves);
        run.add(move);
        return Story.violating(machine, run, watch);
      }
      moves.add(move);
      state = next;
      stalled = move.event().returns() ? 0 : stalled + 1;
      if (stalled >= stall && Integer.bitCount(stalled) == 1) {
        if (goal.deadlockOnly()) {
          Story deadlock = deadlockNear(moves, state);
          if (deadlock != null) {
            return deadlock;
          }
        } else if (nothingLeftToFind(state)) {
          return null;
        }
      }
      node = pick(state, random.nextDouble() < stickiness ? move.actor() : -1);
    }
    String limit = node != null ? "the limit of " + Words.count(MAX_STEPS, "step") : null;
    for (int thread = 0; limit == null && thread < machine.threads(); thread++) {
      limit = machine.node(state, thread).limit();
    }
    if (limit != null) {
      unfinished++;
      obstacle = limit;
    }
    return null;
  }

  private @Nullable Node pick(int[] state, int preferred) {
    if (preferred >= 0 && canMove(state, machine.node(state, preferred))) {
      return machine.node(state, preferred);
    }
    Node picked = null;
    int candidates = 0;
    for (int thread = 0; thread < machine.actors(); thread++) {
      Node node = machine.node(state, thread);
      if (canMove(state, node) && random.nextInt(++candidates) == 0) {
        picked = node;
      }
    }
    return picked;
  }

  /** Where it can, it answers without running the step. */
  private boolean canMove(int[] state, Node node) {
    boolean scripted =
        machine.plan().kind() != Plan.Kind.PROGRAM && node.actor() < machine.threads();
    return scripted ? !node.done() && node.limit() == null : machine.moves(state, node).length > 0;
  }

  /** Threads that wait for ever would otherwise spin until the run's last step. */
  private boolean nothingLeftToFind(int[] state) {
    return new Search(machine, watch, Search.Keep.NONE, state).runUntil(NEARBY_STATES).exhausted();
  }

  /** A long wait is only a suspicion; a real cycle nearby makes it a deadlock. */
  private @Nullable Story deadlockNear(List<Move> moves, int[] state) {
    Search search = new Search(machine, watch, Search.Keep.SPINNING, state);
    Lasso lasso =
        Cycles.shortest(search.skippingViolations().runUntil(NEARBY_STATES), goal.loops());
    if (lasso == null) {
      return null;
    }
    List<Move> prefix = new ArrayList<>(moves);
    prefix.addAll(lasso.prefix());
    return Story.looping(machine, new Lasso(lasso.loop(), withoutSpins(prefix), lasso.cycle()));
  }

  /** Cuts out every stretch that ends in the state in which it began. */
  private List<Move> withoutSpins(List<Move> moves) {
    List<String> states = new ArrayList<>();
    Map<String, Integer> lastVisit = new HashMap<>();
    int[] state = machine.initial();
    for (int i = 0; state != null; i++) {
      states.add(Arrays.toString(state));
      lastVisit.put(states.get(i), i);
      state = i < moves.size() ? watch.follow(state, moves.get(i)) : null;
    }
    List<Move> kept = new ArrayList<>();
    int at = lastVisit.getOrDefault(states.get(0), 0);
    while (at < moves.size()) {
      kept.add(moves.get(at));
      at = lastVisit.getOrDefault(states.get(at + 1), at + 1);
    }
    return kept;
  }
}
