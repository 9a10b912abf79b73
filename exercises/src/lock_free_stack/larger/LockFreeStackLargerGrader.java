package lock_free_stack.larger;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.LINEARIZABLE;
import static interleave.explore.Property.LOCK_FREE;

import interleave.Scenario;
import interleave.check.Specs;
import interleave.grader.Grader;
import java.util.List;
import org.junit.jupiter.api.Test;

class LockFreeStackLargerGrader extends Grader {
  @Test
  void everySchedule() {
    Scenario stack =
        Scenario.object(memory -> create(memory, memory.rmw("items", List.of())), Specs.stack());
    for (String script :
        List.of(
            "push(1) push(2) push(1) pop() pop() pop()|pop() push(0) push(3) pop() pop()",
            "push(1) pop() pop()|push(2) pop()|pop() push(3) push(4)",
            "push(1) pop()|push(2) pop()|push(3)|pop() pop()")) {
      holds(stack.script(script), LINEARIZABLE, DEADLOCK_FREE, LOCK_FREE);
    }
  }
}
