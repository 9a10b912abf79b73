package four_slot_register;

import static interleave.explore.Property.ATOMIC;
import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.REGULAR;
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

class FourSlotRegisterGrader extends Grader {
  private final Scenario register = Scenario.register(this::withSlots);

  @Test
  @Points(0)
  void eightBitsAtMost() {
    int bits =
        cells(
                    2,
                    memory ->
                        withSlots(memory, memory.cell("r", 0).holding(List.of(0, 1)).writtenBy(1)))
                .size()
            - 4;
    require(bits <= 8, "You make " + bits + " bits, and only 8 are allowed.");
  }

  @Test
  @Points(value = 3, needs = "eightBitsAtMost")
  void regular() {
    holds(register.script("r r|w1 w2 w3"), REGULAR, DEADLOCK_FREE);
    holds(
        register.values(3).script("r|" + "w1 w2 ".repeat(5)),
        REGULAR,
        DEADLOCK_FREE); // Laps a slow reader.
    holdsOnSamples(largeValues(), 6, REGULAR, DEADLOCK_FREE);
    holdsOnSamples(rounds(55), 1, REGULAR, DEADLOCK_FREE);
  }

  @Test
  @Points(
      value = 3,
      needs = {"eightBitsAtMost", "regular"})
  void atomic() {
    holds(register.script("r r r|w1 w2 w3"), ATOMIC);
    holds(register.values(3).script("r r|w2 w2 w0 w1 w2"), ATOMIC);
    holdsOnSamples(largeValues(), 6, ATOMIC, DEADLOCK_FREE);
    holdsOnSamples(rounds(14), 3, ATOMIC, DEADLOCK_FREE);
  }

  @Test
  @Points(
      value = 4,
      needs = {"eightBitsAtMost", "regular", "atomic"})
  @DisplayName("Wait-free")
  void waitFree() {
    holds(
        register.values(2).script("r r|" + "w1 w0 ".repeat(5)),
        stepsAtMost("read", 16),
        stepsAtMost("write", 16));
    holdsOnSamples(largeValues(), 2, stepsAtMost("read", 16), stepsAtMost("write", 16));
  }

  /** More values than eight bits could tell apart. */
  private Scenario largeValues() {
    return register.script("r ".repeat(10) + "|w20 w299 w128 w256 w200 w200");
  }

  /** In each round five values are written, and enough reads are made to keep up. */
  private Scenario rounds(int count) {
    return register.script("r ".repeat(7 * count) + "|" + "w1 w2 w3 w4 w0 ".repeat(count));
  }

  private Register<Integer> withSlots(Memory memory, Cell<Integer> cell) {
    List<Register<Integer>> slots =
        IntStream.range(0, 4)
            .mapToObj(i -> memory.safe(cell.part("slot[" + i + "]").readBy(0, 1)))
            .toList();
    return create(memory, slots);
  }
}
