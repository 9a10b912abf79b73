package repair_regular_bit;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.REGULAR;
import static interleave.explore.Property.everyHistory;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.check.Consistency;
import interleave.check.Spec;
import interleave.check.Specs;
import interleave.explore.Property;
import interleave.grader.Grader;
import interleave.grader.Points;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class RepairRegularBitGrader extends Grader {
  private final Scenario bit = Scenario.bit(this::create);

  @Test
  @Points(4)
  @DisplayName("Regular, starting from false")
  void fromFalse() {
    holds(bit.script("r r|w0 w1 w1 w0 w0 w1"), REGULAR, DEADLOCK_FREE);
    holds(bit.script("r r|r r|w1 w1 w0 w0"), REGULAR, DEADLOCK_FREE);
    holds(bit.script("w0 w1 r w1 w0|r|r"), REGULAR, DEADLOCK_FREE);
  }

  @Test
  @Points(4)
  @DisplayName("Regular, starting from true")
  void fromTrue() {
    Spec<?> spec = Specs.register(true);
    Scenario startsTrue =
        Scenario.object(
            memory -> create(memory, memory.cell("r", true).readBy(0, 1).writtenBy(2)), spec);
    Property regular =
        everyHistory(
            "the bit starts true and is regular",
            history -> Consistency.REGULAR.check(history, spec).holds());
    holds(startsTrue.script("r|r|write(true)"), regular, DEADLOCK_FREE);
    holds(startsTrue.script("r|r|write(false) write(false)"), regular, DEADLOCK_FREE);
    holds(startsTrue.script("r|r|write(false) write(true)"), regular, DEADLOCK_FREE);
  }

  @Test
  @Points(
      value = 2,
      needs = {"fromFalse", "fromTrue"})
  @DisplayName("Wait-free")
  void waitFree() {
    holds(bit.script("r|r|w1 w1 w0"), stepsAtMost("read", 2), stepsAtMost("write", 4));
    holds(bit.script("r|r|r|w1 w0"), stepsAtMost("read", 2), stepsAtMost("write", 6));
  }
}
