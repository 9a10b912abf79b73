package repair_mrsw.larger;

import static interleave.explore.Property.ATOMIC;
import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RepairMrswLargerGrader extends Grader {
  @Test
  void moreCalls() {
    isRight(2, "r r r|r r r|w2 w1 w2");
    isRight(3, "r r|r|r r|w2 w1");
  }

  @Test
  void anyThreeOfFiveReaders() {
    for (int low = 0; low < 5; low++) {
      for (int middle = low + 1; middle < 5; middle++) {
        for (int high = middle + 1; high < 5; high++) {
          isRight(5, among(5, "r", low, middle, high) + "|w1");
        }
      }
    }
  }

  private void isRight(int readers, String script) {
    Scenario register =
        Scenario.register(
            (memory, cell) -> create(memory, cell.readBy(IntStream.range(0, readers).toArray())));
    holds(
        register.script(script),
        ATOMIC,
        DEADLOCK_FREE,
        stepsAtMost("read", 2 * readers),
        stepsAtMost("write", 2 * readers));
  }
}
