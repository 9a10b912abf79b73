package repair_mrsw;

import static interleave.explore.Property.ATOMIC;
import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class RepairMrswGrader extends Grader {
  private final Scenario register = Scenario.register(this::create);

  @Test
  @Points(0)
  void halfTheTable() {
    for (int n = 2; n <= 5; n++) {
      List<Integer> readers = IntStream.range(0, n).boxed().toList();
      int made =
          cells(
                  n + 1,
                  memory ->
                      create(
                          memory,
                          memory
                              .cell("r", 0)
                              .holding(List.of(0, 1, 2, 3))
                              .readBy(readers)
                              .writtenBy(readers.size())))
              .size();
      int allowed = n * (n + 1) / 2;
      require(
          made <= allowed,
          "For %d readers you make %d cells, and only %d are allowed.".formatted(n, made, allowed));
    }
  }

  @Test
  @Points(value = 4, needs = "halfTheTable")
  void twoReaders() {
    holds(register.script("r r|r r|w2 w1"), ATOMIC, DEADLOCK_FREE);
    holds(register.script("r|r|w1 w3 w3 w0 w2"), ATOMIC, DEADLOCK_FREE);
  }

  @Test
  @Points(value = 4, needs = "halfTheTable")
  void threeReaders() {
    holds(register.script("r r|r|r r|w1"), ATOMIC, DEADLOCK_FREE);
    holds(register.script("r|r|r|w2 w1"), ATOMIC, DEADLOCK_FREE);
  }

  @Test
  @Points(
      value = 2,
      needs = {"halfTheTable", "twoReaders", "threeReaders"})
  @DisplayName("Wait-free")
  void waitFree() {
    holds(register.script("r|r|w1 w2 w3 w0"), stepsAtMost("read", 4), stepsAtMost("write", 4));
    holds(register.script("r|r|r|w1"), stepsAtMost("read", 6), stepsAtMost("write", 6));
  }
}
