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
  private static final int MANY = 13;
  private static final int LARGE = 260;

  private final Scenario register = Scenario.register(this::open);

  @Test
  @Points(0)
  void twoSlotsWithOneTagEach() {
    for (int m : List.of(2, 3, 4, 5, 7)) {
      countCells(m, 3);
    }
    countCells(LARGE, MANY);
  }

  @Test
  @Points(value = 3, needs = "twoSlotsWithOneTagEach")
  void writersThatRead() {
    holds(register.values(2).script("w1 r w0 r|r w1 r"), ATOMIC, DEADLOCK_FREE);
    holds(register.script("r w1 r w2 r|r w3 r w4 r"), ATOMIC, DEADLOCK_FREE);
    holds(register.values(3).script("w1 w1 r w0 r|w2 w1 w2 r"), ATOMIC, DEADLOCK_FREE);
    holds(register.script("w1 w2 r w3 r ".repeat(90) + "|-"), ATOMIC, DEADLOCK_FREE);
    String rounds = "w1 r w2 w3 r ".repeat(25) + "|" + "w4 w5 r w6 r ".repeat(25);
    holdsOnSamples(register.script(rounds), 2, ATOMIC, DEADLOCK_FREE);
    holds(
        register.values(LARGE).script("w128 r w259 r|w256 r" + "|-".repeat(MANY - 2)),
        ATOMIC,
        DEADLOCK_FREE);
  }

  @Test
  @Points(value = 4, needs = "twoSlotsWithOneTagEach")
  void otherReaders() {
    holds(register.script("w1 w2|w3 w4|r r"), ATOMIC, DEADLOCK_FREE);
    holds(register.script("w1 w2 w3|w4 w5 w6|r"), ATOMIC, DEADLOCK_FREE);
    holds(register.script("w1 r|w2 r|-|r|-|-|r"), ATOMIC, DEADLOCK_FREE);
    holdsOnSamples(crowd(), 10, ATOMIC, DEADLOCK_FREE);
  }

  @Test
  @Points(
      value = 3,
      needs = {"twoSlotsWithOneTagEach", "writersThatRead", "otherReaders"})
  @DisplayName("Wait-free")
  void waitFree() {
    holds(register.script("w1 w2 w3|w4 w5 w6|r"), stepsAtMost("read", 5), stepsAtMost("write", 5));
    holdsOnSamples(crowd(), 2, stepsAtMost("read", 5), stepsAtMost("write", 5));
  }

  private void countCells(int m, int threads) {
    List<Integer> range = IntStream.range(0, m).boxed().toList();
    List<Cell<?>> made = cells(threads, memory -> open(memory, memory.cell("r", 0).holding(range)));
    require(made.size() <= 2, "You make " + made.size() + " cells, and only 2 are allowed.");
    for (Cell<?> cell : made) {
      require(
          cell.values().size() <= 2 * m,
          "The cell " + cell.name() + " has room for more than a value and one bit.");
    }
  }

  /** Large values, read by the writers and by two of many other threads. */
  private Scenario crowd() {
    String writers = "w127 w128 r w259 w3|w256 r w200 w129 w255|";
    return register.values(LARGE).script(writers + among(MANY - 2, "r r r r r", 4, MANY - 3));
  }

  /** Every thread may read, whether or not its script does. */
  private Register<Integer> open(Memory memory, Cell<Integer> cell) {
    return create(memory, memory.cell("r", 0).holding(cell.values()).writtenBy(0, 1));
  }
}
