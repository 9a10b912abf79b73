package binary_safe_register;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.SAFE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class BinarySafeRegisterGrader extends Grader {
  private final Scenario register = Scenario.register(this::create);

  @Test
  @Points(3)
  @DisplayName("Safe when m is a power of two")
  void powersOfTwo() {
    holds(register.values(2).script("r r|w1 w1 w0"), SAFE, DEADLOCK_FREE);
    holds(register.values(4).script("r r|r|w1 w2 w3 w0"), SAFE, DEADLOCK_FREE);
    holds(register.values(8).script("r r|w5 r w2 r w7 w4"), SAFE, DEADLOCK_FREE);
    holds(everyValue(16), SAFE, DEADLOCK_FREE);
  }

  @Test
  @Points(3)
  @DisplayName("Safe for every m")
  void anyRange() {
    holds(register.values(3).script("r r|w1 w2 w1 w0"), SAFE, DEADLOCK_FREE);
    holds(register.values(5).script("r r|w3 w4 w1 w2"), SAFE, DEADLOCK_FREE);
    holds(register.values(6).script("w5 w2 w4 w3|r"), SAFE, DEADLOCK_FREE);
    holds(everyValue(11), SAFE, DEADLOCK_FREE);
  }

  @Test
  @Points(value = 2, needs = "powersOfTwo")
  void fewestBits() {
    for (int m : List.of(2, 3, 4, 5, 8, 9, 100)) {
      List<Integer> range = IntStream.range(0, m).boxed().toList();
      int made =
          cells(
                  2,
                  memory ->
                      create(memory, memory.cell("r", 0).holding(range).readBy(0).writtenBy(1)))
              .size();
      require(
          made <= width(m),
          "For %d values you make %d bits, and %d would do.".formatted(m, made, width(m)));
    }
  }

  @Test
  @Points(value = 2, needs = "powersOfTwo")
  @DisplayName("Wait-free")
  void waitFree() {
    for (int m : List.of(5, 16)) {
      int bound = 2 * width(m);
      holds(
          register.values(m).script("r|w3 w" + (m - 1) + " w0"),
          stepsAtMost("read", bound),
          stepsAtMost("write", bound));
    }
  }

  /** One thread writes each value in turn, and reads it back. */
  private Scenario everyValue(int m) {
    StringBuilder script = new StringBuilder("r");
    for (int value = m - 1; value >= 0; value--) {
      script.append(" w").append(value).append(" r");
    }
    return register.values(m).script(script.toString());
  }

  private static int width(int m) {
    return Integer.toBinaryString(m - 1).length();
  }
}
