package two_writer_register.hidden;

import static interleave.explore.Property.ATOMIC;
import static interleave.explore.Property.DEADLOCK_FREE;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import org.junit.jupiter.api.Test;

/** Values that come back, against readers that take an equal slot for an unchanged one. */
class TwoWriterRegisterHiddenGrader extends Grader {
  @Test
  @Points(value = 2, needs = "twoSlotsWithOneTagEach")
  void repeatedValues() {
    Scenario register =
        Scenario.register(
            (memory, cell) ->
                create(memory, memory.cell("r", 0).holding(cell.values()).writtenBy(0, 1)));
    holds(register.script("w1 w0 w1|w2 w2 w0|r r"), ATOMIC, DEADLOCK_FREE);
  }
}
