package repair_ring_queue;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.LINEARIZABLE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.explore.Trace;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.memory.Cell;
import java.util.Optional;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class RepairRingQueueGrader extends Grader {
  @Test
  @Points(4)
  void capacityOne() {
    correct(1, "e1 e2 e3 e4 e5|d d d d d");
  }

  @Test
  @Points(value = 3, needs = "capacityOne")
  void largerRings() {
    correct(2, "e1 e2 e3 e4 e5 e6|d d d d d d");
    correct(3, "e1 e2 e3 e4 e5|d d d d d");
  }

  @Test
  @Points(
      value = 3,
      needs = {"capacityOne", "largerRings"})
  @DisplayName("Wait-free in a long run")
  void longRun() {
    for (int capacity = 1; capacity <= 3; capacity++) {
      holds(
          queue(capacity).script("e9 e9 e8 e7|d d d d"),
          stepsAtMost("enq", 8),
          stepsAtMost("deq", 8));
      // A run this long has too many schedules to try all. The seed picks the same ones every time.
      String script = "e1 e2 e3 e4 e5 e6 e7 e8 e9 e9 ".repeat(4) + "|" + "d ".repeat(40);
      Optional<Trace> found =
          queue(capacity).script(script).sample(50, 1, LINEARIZABLE).counterexample();
      if (found.isPresent()) {
        throw refuted(
            "In a long run with capacity " + capacity + ": " + found.get().sentence(), found.get());
      }
    }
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
