package lock_free_stack.hidden;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.LINEARIZABLE;

import interleave.Scenario;
import interleave.check.Specs;
import interleave.grader.Grader;
import interleave.grader.Points;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One call loses many races, against answers that give up after a few. */
class LockFreeStackHiddenGrader extends Grader {
  @Test
  @Points(value = 2, needs = "twoThreads")
  void manyLostRaces() {
    Scenario stack =
        Scenario.object(memory -> create(memory, memory.rmw("items", List.of())), Specs.stack());
    String pushes =
        IntStream.rangeClosed(2, 8)
            .mapToObj(item -> "push(" + item + ")")
            .collect(Collectors.joining(" "));
    holds(stack.script("push(1) pop()|" + pushes), LINEARIZABLE, DEADLOCK_FREE);
  }
}
