package first_fix;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.LINEARIZABLE;

import interleave.Scenario;
import interleave.check.Specs;
import interleave.grader.Grader;
import interleave.grader.Points;
import org.junit.jupiter.api.Test;

class FirstFixGrader extends Grader {
  /** Each n in the script takes a number. */
  private Scenario counter(String script) {
    return Scenario.object(this::create, Specs.counter())
        .script(script.replace("n", "getAndIncrement()"));
  }

  @Test
  @Points(4)
  void twoThreads() {
    holds(counter("n|n"), LINEARIZABLE, DEADLOCK_FREE);
  }

  @Test
  @Points(3)
  void repeatedCalls() {
    holds(counter("n n n|n n"), LINEARIZABLE, DEADLOCK_FREE);
    holds(counter(among(2, "n ".repeat(300), 1)), LINEARIZABLE, DEADLOCK_FREE);
    holdsOnSamples(counter(among(2, "n ".repeat(70), 0, 1)), 1, LINEARIZABLE, DEADLOCK_FREE);
  }

  @Test
  @Points(3)
  void threeThreads() {
    holds(counter("n n|n|n"), LINEARIZABLE, DEADLOCK_FREE);
    holdsOnSamples(counter("n n|n n|n n|n n|n n|n n|n n"), 3, LINEARIZABLE, DEADLOCK_FREE);
    holdsOnSamples(counter(among(26, "n n", 0, 9, 24, 25)), 5, LINEARIZABLE, DEADLOCK_FREE);
  }
}
