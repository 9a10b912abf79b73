package four_slot_register.larger;

import static interleave.explore.Property.ATOMIC;
import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FourSlotRegisterLargerGrader extends Grader {
  private final Scenario register = Scenario.register(this::withSlots);

  @Test
  void moreReads() {
    isRight("r r r r r|w1 w2 w3 w1");
  }

  @Test
  void moreWrites() {
    isRight("r r r|w1 w2 w3 w1 w1 w0 w2 w3");
  }

  private void isRight(String script) {
    holds(
        register.script(script),
        ATOMIC,
        DEADLOCK_FREE,
        stepsAtMost("read", 16),
        stepsAtMost("write", 16));
  }

  private Register<Integer> withSlots(Memory memory, Cell<Integer> cell) {
    List<Register<Integer>> slots =
        IntStream.range(0, 4)
            .mapToObj(i -> memory.safe(cell.part("slot[" + i + "]").readBy(0, 1)))
            .toList();
    return create(memory, slots);
  }
}
