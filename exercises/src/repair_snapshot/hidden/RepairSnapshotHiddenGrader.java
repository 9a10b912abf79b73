package repair_snapshot.hidden;

import static interleave.explore.Property.LINEARIZABLE;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.memory.Lock;
import interleave.snapshots.Snapshot;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Slots that change and change back, against scans that no longer look at the stamps. */
class RepairSnapshotHiddenGrader extends Grader {
  @Test
  @Points(
      value = 2,
      needs = {"keepsTheSaving", "oneScanner", "updatersThatScan"})
  void valuesThatComeBack() {
    Scenario snapshot =
        Scenario.snapshot(
            (memory, initial) ->
                new OneUpdateAtATime(create(memory, initial), memory.lock("grader")));
    holds(snapshot.named("RepairSnapshot").script("u1 u0 u1|u1 u0 u1|s"), LINEARIZABLE);
  }

  /** Keeps the updates from overlapping each other, so that six of them can be searched. */
  private record OneUpdateAtATime(Snapshot<Integer> answer, Lock turn)
      implements Snapshot<Integer> {
    @Override
    public void update(Integer value) {
      turn.lock();
      answer.update(value);
      turn.unlock();
    }

    @Override
    public List<Integer> scan() {
      return answer.scan();
    }
  }
}
