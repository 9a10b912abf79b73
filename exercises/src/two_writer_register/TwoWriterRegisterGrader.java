package two_writer_register;

import static interleave.explore.Property.ATOMIC;
import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class TwoWriterRegisterGrader extends Grader {
  private final Scenario register = Scenario.register(this::open);

  @Test
  @Points(0)
  void twoSlotsWithOneTagEach() {
    for (int m = 4; m <= 8; m++) {
      List<Integer> range = IntStream.range(0, m).boxed().toList();
      List<Cell<?>> made =
          cells(3, memory -> create(memory, memory.cell("r", 0).holding(range).writtenBy(0, 1)));
      require(made.size() <= 2, "You make " + made.size() + " cells, and only 2 are allowed.");
      for (Cell<?> cell : made) {
        require(
            cell.values().size() <= 2 * m,
            "The cell " + cell.name() + " has room for more than a value and one bit.");
      }
    }
  }

  @Test
  @Points(value = 3, needs = "twoSlotsWithOneTagEach")
  void writersThatRead() {
    holds(register.script("r w1 r w2 r|r w3 r w4 r"), ATOMIC, DEADLOCK_FREE);
    holds(register.script("w1 w1 r w0 r|w2 w1 w2 r"), ATOMIC, DEADLOCK_FREE);
  }

  @Test
  @Points(value = 4, needs = "twoSlotsWithOneTagEach")
  void otherReaders() {
    holds(register.script("w1 w2|w3 w4|r r"), ATOMIC, DEADLOCK_FREE);
    holds(register.script("w1 w2 w3|w4 w5 w6|r"), ATOMIC, DEADLOCK_FREE);
    holds(register.script("w1 r|w2 r|r|r"), ATOMIC, DEADLOCK_FREE);
  }

  @Test
  @Points(
      value = 3,
      needs = {"twoSlotsWithOneTagEach", "writersThatRead", "otherReaders"})
  @DisplayName("Wait-free")
  void waitFree() {
    holds(register.script("w1 w2 w3|w4 w5 w6|r"), stepsAtMost("read", 5), stepsAtMost("write", 5));
  }

  /** Every thread may read, whether or not its script does. */
  private Register<Integer> open(Memory memory, Cell<Integer> cell) {
    return create(memory, memory.cell("r", 0).holding(cell.values()).writtenBy(0, 1));
  }
}
