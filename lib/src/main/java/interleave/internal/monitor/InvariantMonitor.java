package interleave.internal.monitor;

import interleave.internal.model.Event;
import interleave.internal.model.Machine;
import java.util.List;
import java.util.function.BiPredicate;

/** Has no memory: it tests each state on its own. */
public record InvariantMonitor(String name, BiPredicate<Machine, int[]> test)
    implements Monitor<Boolean> {
  /** Objects to nothing, for a search that looks only for cycles. */
  public static final InvariantMonitor NONE = new InvariantMonitor("", (machine, state) -> true);

  /** The same, but a crash outranks a cycle, so the search must go on after it has found one. */
  public static final InvariantMonitor CRASHES = new InvariantMonitor("crashes", NONE.test);

  /** Objects to a state in which two threads are about to race. */
  public static final InvariantMonitor RACES =
      new InvariantMonitor("", (machine, state) -> racers(machine, state).isEmpty());

  /** The first two threads that are about to race, if any are. */
  public static List<Integer> racers(Machine machine, int[] state) {
    for (int one = 0; one < machine.threads(); one++) {
      for (int other = one + 1; other < machine.threads(); other++) {
        if (machine.node(state, one).racesWith(machine.node(state, other))) {
          return List.of(one, other);
        }
      }
    }
    return List.of();
  }

  @Override
  public Boolean initial() {
    return true;
  }

  @Override
  public Boolean next(Boolean state, Event event) {
    return state;
  }

  @Override
  public boolean neverObjects() {
    return equals(NONE);
  }

  @Override
  public String summary(Event last) {
    return equals(RACES)
        ? "Data race. Two threads are about to use one plain variable, and one of them to write it."
        : "The invariant \"" + name + "\" is false after a step of " + last.describe() + ".";
  }
}
