package binary_safe_register.larger;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.SAFE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import org.junit.jupiter.api.Test;

class BinarySafeRegisterLargerGrader extends Grader {
  private final Scenario register = Scenario.register(this::create);

  @Test
  void everyChangeOfValue() {
    for (int m = 2; m <= 10; m++) {
      StringBuilder writer = new StringBuilder();
      for (int from = 0; from < m; from++) {
        for (int to = from; to < m; to++) {
          writer.append(" w%d r w%d r".formatted(from, to));
        }
      }
      int bound = 2 * Integer.toBinaryString(m - 1).length();
      holds(
          register.values(m).script("r|" + writer),
          SAFE,
          DEADLOCK_FREE,
          stepsAtMost("read", bound),
          stepsAtMost("write", bound));
    }
  }

  @Test
  void manyReadersOfALargeRange() {
    String script = "r r r r r r r r|".repeat(20) + "w65535 r w69999 r w32768 r w1 r";
    holdsOnSamples(register.values(70_000).script(script), 3, SAFE, DEADLOCK_FREE);
  }
}
