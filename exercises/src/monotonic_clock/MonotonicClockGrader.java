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
  private static final int MANY = 13;
  private static final int LARGE = 260;

  private static final Spec<Integer> CLOCK =
      Spec.of(
          0,
          (time, op) ->
              switch (op.method()) {
                case "tick" -> Spec.next(time + 1, Call.VOID);
                case "ticks" -> Spec.next(time + (Integer) op.args().get(0), Call.VOID);
                default -> Spec.next(time, time);
              });

  @Test
  @Points(0)
  void fourDigitsAtMost() {
    for (int base : List.of(2, 3, 4, 10)) {
      countDigits(base, 3);
    }
    countDigits(12, MANY);
    countDigits(LARGE, 1);
  }

  @Test
  @Points(value = 4, needs = "fourDigitsAtMost")
  void oneRead() {
    holds(clock(3, 8, "|r"), LINEARIZABLE, DEADLOCK_FREE);
    holds(clock(10, 21, "|r"), LINEARIZABLE, DEADLOCK_FREE);
    holds(clock(7, 0, "r" + " tick() r".repeat(48)), LINEARIZABLE, DEADLOCK_FREE);
    holds(alone(LARGE, "ticks(129) r ticks(130) r tick() r tick() r"), LINEARIZABLE, DEADLOCK_FREE);
    if (comparesReferences()) {
      // Equal Integers are the same object only up to 127, so take the high digit past that.
      holds(alone(129, "ticks(16513) r"), LINEARIZABLE, DEADLOCK_FREE);
    }
  }

  @Test
  @Points(value = 3, needs = "fourDigitsAtMost")
  void manyReads() {
    holds(clock(2, 3, "r|r r"), LINEARIZABLE, DEADLOCK_FREE);
    holds(clock(4, 15, "|r r r"), LINEARIZABLE, DEADLOCK_FREE);
    holds(clock(3, 6, "|r|r"), LINEARIZABLE, DEADLOCK_FREE);
    holds(clock(2, 3, "|" + among(6, "r", 2, 5)), LINEARIZABLE, DEADLOCK_FREE);
    holdsOnSamples(crowd(), 2, LINEARIZABLE, DEADLOCK_FREE);
  }

  @Test
  @Points(
      value = 3,
      needs = {"fourDigitsAtMost", "oneRead", "manyReads"})
  @DisplayName("Wait-free")
  void waitFree() {
    holds(clock(4, 15, "|r r"), stepsAtMost("read", 6), stepsAtMost("tick", 6));
    holds(clock(10, 31, "|r"), stepsAtMost("read", 6), stepsAtMost("tick", 6));
    holdsOnSamples(crowd(), 1, stepsAtMost("read", 6), stepsAtMost("tick", 6));
  }

  private void countDigits(int base, int threads) {
    List<Cell<?>> made = cells(threads, memory -> create(memory, base));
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

  /** Thread 0 ticks, and {@code rest} continues the script. */
  private Scenario clock(int base, int ticks, String rest) {
    return Scenario.object(memory -> create(memory, base), CLOCK)
        .named("The clock in base " + base)
        .script("tick() ".repeat(ticks) + rest);
  }

  /** Two of many threads keep reading while the clock runs to its end. */
  private Scenario crowd() {
    return clock(12, 143, "|" + among(MANY - 1, "r ".repeat(120), 2, MANY - 2));
  }

  /** One thread, whose script may also say ticks(n). */
  private Scenario alone(int base, String calls) {
    return Scenario.object(memory -> new Wound(create(memory, base)), CLOCK)
        .named("The clock in base " + base)
        .script(calls);
  }

  private record Wound(Object clock) {
    void tick() {
      call(clock, "tick");
    }

    void ticks(int count) {
      for (int i = 0; i < count; i++) {
        tick();
      }
    }

    int read() {
      return call(clock, "read");
    }
  }
}
