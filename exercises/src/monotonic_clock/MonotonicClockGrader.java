package monotonic_clock;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.LINEARIZABLE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.check.Spec;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.history.Call;
import interleave.memory.Cell;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class MonotonicClockGrader extends Grader {
  private static final Spec<Integer> CLOCK =
      Spec.of(
          0,
          (time, op) ->
              op.method().equals("tick") ? Spec.next(time + 1, Call.VOID) : Spec.next(time, time));

  @Test
  @Points(0)
  void fourDigitsAtMost() {
    for (int base : List.of(2, 3, 4, 10)) {
      List<Cell<?>> made = cells(3, memory -> create(memory, base));
      require(
          made.size() <= 4,
          "In base %d you make %d cells, and only 4 are allowed.".formatted(base, made.size()));
      for (Cell<?> cell : made) {
        require(
            cell.values().size() <= base,
            "In base %d the cell %s holds %d values, which is more than a digit."
                .formatted(base, cell.name(), cell.values().size()));
      }
    }
  }

  @Test
  @Points(value = 4, needs = "fourDigitsAtMost")
  void oneRead() {
    holds(clock(3, 8, "|r"), LINEARIZABLE, DEADLOCK_FREE);
    holds(clock(10, 21, "|r"), LINEARIZABLE, DEADLOCK_FREE);
  }

  @Test
  @Points(value = 3, needs = "fourDigitsAtMost")
  void manyReads() {
    holds(clock(2, 3, "r|r r"), LINEARIZABLE, DEADLOCK_FREE);
    holds(clock(4, 15, "|r r r"), LINEARIZABLE, DEADLOCK_FREE);
    holds(clock(3, 7, "|r|r"), LINEARIZABLE, DEADLOCK_FREE);
  }

  @Test
  @Points(
      value = 3,
      needs = {"fourDigitsAtMost", "oneRead", "manyReads"})
  @DisplayName("Wait-free")
  void waitFree() {
    holds(clock(4, 15, "|r r"), stepsAtMost("read", 6), stepsAtMost("tick", 6));
    holds(clock(10, 31, "|r"), stepsAtMost("read", 6), stepsAtMost("tick", 6));
  }

  /** Thread 0 ticks, and {@code rest} continues the script. */
  private Scenario clock(int base, int ticks, String rest) {
    return Scenario.object(memory -> create(memory, base), CLOCK)
        .named("The clock in base " + base)
        .script("tick() ".repeat(ticks) + rest);
  }
}
