package interleave.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.Strength;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
@SuppressWarnings("ThreadPriorityCheck") // Yields let these loops share one core.
class FlickeringCellTest {
  /** What a reader gets during a write of 1 that stays open until the reader has seen enough. */
  private static List<Integer> readsDuringAWrite(Strength strength) {
    Threads threads =
        Threads.of(2).window(Duration.ofHours(1)).jitter(0).deadline(Duration.ofMinutes(1));
    Memory memory = threads.memory();
    Cell<Integer> cell = memory.cell("x", 0).writtenBy(1).holding(List.of(0, 1, 2, 3));
    Register<Integer> x = strength == Strength.SAFE ? memory.safe(cell) : memory.regular(cell);
    List<Integer> seen = new ArrayList<>();
    Threads.Task reader =
        () -> {
          while (x.read() == 0) {
            Thread.yield();
          }
          for (int i = 0; i < 1_000; i++) {
            seen.add(x.read());
          }
          throw new IllegalStateException("seen enough");
        };
    assertThatThrownBy(() -> threads.run(reader, () -> x.write(1)))
        .hasMessageContaining("seen enough");
    assertThat(threads.as(0, () -> x.read())).as("once the write is over").isEqualTo(1);
    return seen;
  }

  @Test
  void aSafeCellGivesItsWholeRange() {
    assertThat(readsDuringAWrite(Strength.SAFE)).containsOnly(0, 1, 2, 3);
  }

  @Test
  void aRegularCellGivesNewThenOldAndNothingElse() {
    assertThat(readsDuringAWrite(Strength.REGULAR)).containsOnly(0, 1).containsSequence(1, 0);
  }
}
