package interleave;

import interleave.explore.Explorer;
import interleave.explore.Property;
import interleave.internal.Adviser;
import interleave.internal.Plan;
import java.time.Duration;
import java.util.List;

/** The explorer's answers to a scenario's live runs, within the scenario's limits. */
record Advice(Design design, int values, long maxStates, Duration time) implements Adviser {
  /** An exception also ends the search, but its trace has no cycle. */
  @Override
  public boolean canDeadlock(Plan plan) {
    return new Explorer(plan, maxStates, time)
        .explore(List.of(Property.DEADLOCK_FREE))
        .counterexample()
        .filter(trace -> trace.cycleStart().isPresent())
        .isPresent();
  }

  @Override
  public Plan reconsider(Plan plan) {
    return design.plan(plan.threads(), values);
  }
}
