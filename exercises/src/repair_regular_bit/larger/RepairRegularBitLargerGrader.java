package repair_regular_bit.larger;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.REGULAR;
import static interleave.explore.Property.everyHistory;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.check.Consistency;
import interleave.check.Spec;
import interleave.check.Specs;
import interleave.grader.Grader;
import org.junit.jupiter.api.Test;

class RepairRegularBitLargerGrader extends Grader {
  @Test
  void fromFalse() {
    holds(
        Scenario.bit(this::create).script("r r|r r|w0 w1 w1 w0 w0 w1 w0 w1 w1|r r|r r"),
        REGULAR,
        DEADLOCK_FREE,
        stepsAtMost("read", 2),
        stepsAtMost("write", 8));
  }

  @Test
  void fromTrue() {
    Spec<?> spec = Specs.register(true);
    holds(
        Scenario.object(
                memory -> create(memory, memory.cell("r", true).readBy(1, 2, 3).writtenBy(0)), spec)
            .script("write(true) write(false) write(false) write(true)|r|r|r"),
        everyHistory("it is regular", history -> Consistency.REGULAR.check(history, spec).holds()),
        DEADLOCK_FREE,
        stepsAtMost("read", 2),
        stepsAtMost("write", 6));
  }
}
