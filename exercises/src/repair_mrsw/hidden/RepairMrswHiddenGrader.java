package repair_mrsw.hidden;

import static interleave.explore.Property.ATOMIC;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import org.junit.jupiter.api.Test;

/** Four readers on every schedule, against an order that is right for three only. */
class RepairMrswHiddenGrader extends Grader {
  @Test
  @Points(
      value = 2,
      needs = {"halfTheTable", "threeReaders"})
  void fourReaders() {
    holds(Scenario.register(this::create).script("r|r|r|r|w1"), ATOMIC);
  }
}
