package repair_ring_queue;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.LINEARIZABLE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.memory.Cell;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class RepairRingQueueGrader extends Grader {
  @Test
  @Points(4)
  void capacityOne() {
    correct(1, "e1 e2 e3 e4|d d d d");
  }

  @Test
  @Points(value = 3, needs = "capacityOne")
  void largerRings() {
    correct(2, "e1 e2 e3 e4 e5|d d d d d");
    correct(3, "e1 e2 e3 e4 e5|d d d d d");
  }

  @Test
  @Points(
      value = 3,
      needs = {"capacityOne", "largerRings"})
  @DisplayName("Wait-free in a long run")
  void longRun() {
    String script = "e1 e2 e3 e4 e5 e6 e7 e8 e9 e1 e1|d d d d d d d d d d d";
    holds(queue(1).script(script), LINEARIZABLE, stepsAtMost("enq", 8), stepsAtMost("deq", 8));
    holds(queue(2).script("e9 e9 e8 e7 e6 e5 e4|d d d d d d d"), LINEARIZABLE);
    holds(queue(3).script("e1 e2 e3 e4|d d d d"), stepsAtMost("enq", 8), stepsAtMost("deq", 8));
  }

  private void correct(int capacity, String script) {
    for (Cell<?> cell : cells(2, memory -> create(memory, capacity))) {
      int values = cell.values().size();
      require(
          values <= 10, "The cell " + cell.name() + " has " + values + " values. It may have 10.");
    }
    holds(queue(capacity).script(script), LINEARIZABLE, DEADLOCK_FREE);
  }

  private Scenario queue(int capacity) {
    return Scenario.queue(capacity, this::create).named("RepairRingQueue of capacity " + capacity);
  }
}
