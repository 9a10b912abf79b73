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
  private static final int MANY = 13;

  private final Scenario register = Scenario.register(this::create);

  /** Every thread may read, whether or not its script does. */
  private final Scenario open =
      Scenario.register(
          (memory, cell) ->
              create(memory, cell.readBy(IntStream.range(0, memory.threads()).toArray())));

  @Test
  @Points(3)
  @DisplayName("Safe when m is a power of two")
  void powersOfTwo() {
    holds(register.values(2).script("r r|w1 w1 w0"), SAFE, DEADLOCK_FREE);
    holds(register.values(4).script("r r|r|w1 w2 w3 w0"), SAFE, DEADLOCK_FREE);
    holds(register.values(8).script("r r|w5 r w2 r w7 w4"), SAFE, DEADLOCK_FREE);
    holds(alone(16, 1), SAFE, DEADLOCK_FREE);
    holds(register.values(2).script("w1 r w0 r ".repeat(135)), SAFE, DEADLOCK_FREE);
    holds(alone(512, MANY), SAFE, DEADLOCK_FREE);
  }

  @Test
  @Points(3)
  @DisplayName("Safe for every m")
  void anyRange() {
    holds(register.values(3).script("r r|w1 w2 w1 w0"), SAFE, DEADLOCK_FREE);
    holds(register.values(5).script("r r|w3 w4 w1 w2"), SAFE, DEADLOCK_FREE);
    holds(register.values(6).script("w5 w2 w4 w3|r"), SAFE, DEADLOCK_FREE);
    holds(register.values(7).script("r|w3 r w6 r"), SAFE, DEADLOCK_FREE);
    holds(alone(11, 7), SAFE, DEADLOCK_FREE);
    holds(alone(300, MANY), SAFE, DEADLOCK_FREE);
    String crowd = among(MANY - 1, "r r r r r", 0, 6, MANY - 2) + "|w255 w299";
    holdsOnSamples(open.values(300).script(crowd), 6, SAFE, DEADLOCK_FREE);
  }

  @Test
  @Points(value = 2, needs = "powersOfTwo")
  void fewestBits() {
    for (int m : List.of(2, 3, 4, 5, 8, 9, 512)) {
      countBits(m, 2);
    }
    countBits(257, MANY);
    // The bits must hold the values, also at the sizes that powersOfTwo leaves out.
    for (int m : List.of(3, 5, 9)) {
      holds(alone(m, 2), SAFE, DEADLOCK_FREE);
    }
    holds(open.values(257).script(among(MANY, "w256 r w255 r", MANY - 1)), SAFE, DEADLOCK_FREE);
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
    holds(alone(5, 2), SAFE, DEADLOCK_FREE);
    holds(
        open.values(512).script(among(MANY, "w511 r w0 r", MANY - 1)),
        stepsAtMost("read", 2 * width(512)),
        stepsAtMost("write", 2 * width(512)));
  }

  private void countBits(int m, int threads) {
    List<Integer> range = IntStream.range(0, m).boxed().toList();
    int made =
        cells(
                threads,
                memory -> create(memory, memory.cell("r", 0).holding(range).writtenBy(threads - 1)))
            .size();
    require(
        made <= width(m),
        "For %d values and %d readers you make %d bits, and %d would do."
            .formatted(m, threads, made, width(m)));
  }

  /**
   * The last thread writes values from the top down, and reads each back. Of a large range, it
   * takes the last value and those on either side of a carry.
   */
  private Scenario alone(int m, int threads) {
    StringBuilder calls = new StringBuilder("r");
    for (int value = m - 1; value >= 0; value--) {
      boolean atCarry = Integer.bitCount(value) <= 1 || Integer.bitCount(value + 1) == 1;
      if (m <= 16 || value == m - 1 || atCarry) {
        calls.append(" w").append(value).append(" r");
      }
    }
    return open.values(m).script(among(threads, calls.toString(), threads - 1));
  }

  private static int width(int m) {
    return Integer.toBinaryString(m - 1).length();
  }
}
