package repair_ring_queue.larger;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.LINEARIZABLE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import org.junit.jupiter.api.Test;

class RepairRingQueueLargerGrader extends Grader {
  @Test
  void everySchedule() {
    for (int capacity = 1; capacity <= 3; capacity++) {
      Scenario queue = Scenario.queue(capacity, this::create);
      holds(
          queue.script("e1 e2 e3 e4 e5 e6 e7 e8 e9|" + "d ".repeat(9)),
          LINEARIZABLE,
          DEADLOCK_FREE);
      holds(
          queue.script("e1 ".repeat(12) + "|" + "d ".repeat(12)),
          stepsAtMost("enq", 8),
          stepsAtMost("deq", 8));
    }
  }
}
