package interleave.explore;

import interleave.explore.Node.Pause;
import interleave.explore.Node.Route;
import interleave.explore.Replay.Outcome;
import interleave.history.Op;
import interleave.internal.Plan;
import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Owns the instance under test and runs its code. One instance serves every replay, because the
 * inspection has shown that it holds no state of its own.
 */
final class Replayer {
  private static final int MAX_STEPS_PER_CALL = 4000;
  private static final int AUDITED = 400;
  private static final int REBUILDS = 12;

  private record Done(Route route, @Nullable Pause from, Outcome outcome) {}

  private final Plan plan;
  private final Budget budget;
  private final ExploredMemory memory;
  private final Plan.Subject subject;
  private final Inspection inspection;
  private final Interner<Object> contexts = new Interner<>();
  private final Values results = new Values();
  private final List<Done> done = new ArrayList<>();

  Replayer(Plan plan, Budget budget) {
    this.plan = plan;
    this.budget = budget;
    this.memory = new ExploredMemory(plan.threads().size(), budget);
    this.subject = build(memory);
    this.inspection = new Inspection(subject.instance());
  }

  List<Slot> slots() {
    return memory.slots;
  }

  int locals() {
    return memory.locals.size();
  }

  @Nullable Object result(int id) {
    return results.get(id);
  }

  Outcome run(Route route, @Nullable Pause from) {
    if (route.length() > MAX_STEPS_PER_CALL) {
      throw SpinCheck.endless(
          route.thread(), op(route), "took over " + MAX_STEPS_PER_CALL + " steps");
    }
    budget.check();
    Outcome outcome = replay(route, from);
    done.add(new Done(route, from, outcome));
    return outcome;
  }

  /**
   * Runs earlier replays again, out of order, and builds the construction again. A clock, a random
   * number or a static variable that matters then shows up as a difference.
   */
  void audit() {
    int count = done.size();
    SplittableRandom random = new SplittableRandom(count);
    int sweep = Math.min(count, 8 * AUDITED);
    for (int i = 0; count > 0 && i < Math.max(sweep, AUDITED); i++) {
      Done before = done.get(i < sweep ? sweep - 1 - i : random.nextInt(count));
      if (!replay(before.route, before.from).equals(before.outcome)) {
        throw Replay.diverged(before.route.thread(), op(before.route));
      }
    }
    List<Object> first = blueprint(memory, inspection);
    for (int i = 0; i < REBUILDS; i++) {
      ExploredMemory other = new ExploredMemory(memory.threads(), budget);
      if (!blueprint(other, new Inspection(build(other).instance())).equals(first)) {
        throw new MisuseException(
            "The constructor built something different when it was run again. It must depend only"
                + " on its arguments: no clock, no random numbers, and no counter of instances.");
      }
    }
  }

  private static List<Object> blueprint(ExploredMemory memory, Inspection inspection) {
    List<Object> blueprint = new ArrayList<>(inspection.constants());
    for (Slot slot : memory.slots) {
      blueprint.add(slot.cell.name());
      blueprint.add(slot.strength);
      addIfPlain(blueprint, slot.values);
    }
    memory.locals.forEach(values -> addIfPlain(blueprint, values));
    return blueprint;
  }

  /** Other initial values may hold cells, which differ from one instance to the next. */
  private static void addIfPlain(List<Object> blueprint, Values values) {
    Object initial = values.get(0);
    if (initial != null && Reflection.constant(initial)) {
      blueprint.add(initial);
    }
  }

  private Plan.Subject build(ExploredMemory in) {
    budget.enter(() -> "The constructor");
    try {
      return plan.factory().apply(in);
    } finally {
      budget.leave();
    }
  }

  private Outcome replay(Route route, @Nullable Pause from) {
    Replay replay = new Replay(route, from, op(route), inspection, contexts);
    memory.serve(replay);
    budget.enter(replay::who);
    try {
      return replay.run(subject, results);
    } finally {
      budget.leave();
      memory.serve(null);
    }
  }

  private Op op(Route route) {
    return plan.threads().get(route.thread()).get(route.call());
  }
}
