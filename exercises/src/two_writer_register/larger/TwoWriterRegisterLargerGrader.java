package two_writer_register.larger;

import static interleave.explore.Property.ATOMIC;
import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import org.junit.jupiter.api.Test;

class TwoWriterRegisterLargerGrader extends Grader {
  @Test
  void moreCalls() {
    isRight("w1 w2 r w3 w1|w4 r w5 w6 w4|r r");
  }

  @Test
  void moreReaders() {
    isRight("w1 w2|w3 w4|r|r r");
  }

  private void isRight(String script) {
    Scenario register =
        Scenario.register(
            (memory, cell) ->
                create(memory, memory.cell("r", 0).holding(cell.values()).writtenBy(0, 1)));
    holds(
        register.script(script),
        ATOMIC,
        DEADLOCK_FREE,
        stepsAtMost("read", 5),
        stepsAtMost("write", 5));
  }
}
