package repair_snapshot;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.LINEARIZABLE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.history.Op;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class RepairSnapshotGrader extends Grader {
  private final Scenario snapshot = Scenario.snapshot(this::create);

  @Test
  @Points(0)
  void keepsTheSaving() {
    holds(snapshot.thread(Op.update(1), Op.scan()).thread(), stepsAtMost("scan", 2));
    holds(snapshot.thread().thread().thread(Op.scan()), stepsAtMost("scan", 4));
  }

  @Test
  @Points(value = 3, needs = "keepsTheSaving")
  void oneScanner() {
    holds(snapshot.script("u1 u2 u0 u1|s s"), LINEARIZABLE, DEADLOCK_FREE);
    holds(snapshot.script("u1 u2|u3|s"), LINEARIZABLE, DEADLOCK_FREE);
    holds(snapshot.script("s|u3|u1 u2"), LINEARIZABLE);
    holds(snapshot.script("u1 u1 u1 u1 u1|u0|s"), LINEARIZABLE);
  }

  @Test
  @Points(value = 4, needs = "keepsTheSaving")
  void updatersThatScan() {
    holds(snapshot.script("u1 s u2 s|u3 u4 s"), LINEARIZABLE, DEADLOCK_FREE);
    holds(snapshot.script("u1 u2|u3 s|s"), LINEARIZABLE);
  }

  @Test
  @Points(
      value = 3,
      needs = {"keepsTheSaving", "oneScanner", "updatersThatScan"})
  @DisplayName("Wait-free")
  void waitFree() {
    holds(
        snapshot.script("u1 ".repeat(9) + "|s u2"),
        stepsAtMost("scan", 6),
        stepsAtMost("update", 8));
    holds(
        snapshot.script("s u2|" + "u1 ".repeat(9)),
        stepsAtMost("scan", 6),
        stepsAtMost("update", 8));
    holds(snapshot.script("u0 u0 u0|u0 u0|s"), stepsAtMost("scan", 12));
  }
}
