package repair_snapshot.hidden;

import static interleave.explore.Property.LINEARIZABLE;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.memory.Memory;
import interleave.memory.Register;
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
    // One order for a collect that reads A first, and one for a collect that reads B first.
    for (String order : List.of("ABBAAB", "BAABBA")) {
      Scenario snapshot =
          Scenario.snapshot(
              (memory, initial) ->
                  new InOrder(create(memory, initial), memory, memory.rmw("turn", 0), order));
      holds(snapshot.named("RepairSnapshot").script("u1 u0 u1|u1 u0 u1|s"), LINEARIZABLE);
    }
  }

  /** Lets the threads update one at a time and in this order, so that six can be searched. */
  private record InOrder(
      Snapshot<Integer> answer, Memory memory, Register<Integer> turn, String order)
      implements Snapshot<Integer> {
    @Override
    public void update(Integer value) {
      int now;
      do {
        now = turn.read();
      } while (order.charAt(now) != 'A' + memory.me());
      answer.update(value);
      turn.write(now + 1);
    }

    @Override
    public List<Integer> scan() {
      return answer.scan();
    }
  }
}
