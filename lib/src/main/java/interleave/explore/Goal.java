package interleave.explore;

import interleave.check.Consistency;
import interleave.internal.Names;
import interleave.internal.Plan;
import interleave.memory.MisuseException;
import java.util.List;

/**
 * What a search is to decide.
 *
 * @param rungs safety properties, strongest first; each is tried if the one before it fails
 * @param fallen the verdict if all of them fail
 * @param loops cycles to look for once a rung holds
 * @param looped the verdict if one is found
 * @param repeats whether the threads repeat their scripts for ever
 */
record Goal(List<Rung> rungs, String fallen, List<Loop> loops, String looped, boolean repeats) {
  static final String HOLDS = "holds";
  static final String VIOLATED = "violated";
  static final String UNDECIDED = "undecided";

  /** A safety property, the verdict if it is the strongest to hold, and its name in a sentence. */
  record Rung(Monitor<?> monitor, String verdict, String name) {}

  /** The question that the course asks of each kind of object. */
  static Goal standard(Plan plan) {
    List<Rung> rungs =
        switch (plan.kind()) {
          case LOCK ->
              List.of(
                  new Rung(
                      new ExclusionMonitor(1),
                      "correct",
                      "mutual exclusion with freedom from deadlock"));
          case REGISTER -> {
            Rung atomic = new Rung(linearizability(plan), "atomic", "atomicity");
            yield plan.callers("write").size() > 1
                ? List.of(atomic)
                : List.of(
                    atomic,
                    new Rung(weak(Consistency.REGULAR, plan), "regular", "regularity"),
                    new Rung(weak(Consistency.SAFE, plan), "safe", "safety"));
          }
          default -> List.of(new Rung(linearizability(plan), "linearizable", "linearizability"));
        };
    String fallen = plan.kind() == Plan.Kind.LOCK ? "no-exclusion" : "broken";
    return new Goal(rungs, fallen, List.of(Loop.DEADLOCK), "deadlock", false);
  }

  static Goal safety(String name, Monitor<?> monitor) {
    return new Goal(List.of(new Rung(monitor, HOLDS, name)), VIOLATED, List.of(), VIOLATED, false);
  }

  static Goal liveness(String name, List<Loop> loops, boolean repeats) {
    List<Rung> rungs = List.of(new Rung(InvariantMonitor.NONE, HOLDS, name));
    return new Goal(rungs, VIOLATED, loops, VIOLATED, repeats);
  }

  static Monitor<?> linearizability(Plan plan) {
    Consistency condition =
        plan.kind() == Plan.Kind.REGISTER ? Consistency.ATOMIC : Consistency.LINEARIZABLE;
    return new LinearizabilityMonitor<>(condition, plan.spec(), plan.threads().size());
  }

  static Monitor<?> weak(Consistency condition, Plan plan) {
    if (plan.kind() != Plan.Kind.REGISTER) {
      throw new MisuseException(
          "Only a register can be safe or regular. Ask for LINEARIZABLE, or make the scenario with"
              + " Scenario.register.");
    }
    if (plan.callers("write").size() > 1) {
      throw new MisuseException(
          "Safe and regular are defined for one writer, but %s write. Ask for ATOMIC."
              .formatted(Names.listed(plan.callers("write"))));
    }
    return new WeakRegisterMonitor(condition, plan);
  }

  /** Whether the only cycles of interest are deadlocks, which need few edges. */
  boolean deadlockOnly() {
    return loops.equals(List.of(Loop.DEADLOCK));
  }

  Search.Keep keep() {
    return loops.isEmpty()
        ? Search.Keep.NONE
        : deadlockOnly() ? Search.Keep.SPINNING : Search.Keep.ALL;
  }
}
