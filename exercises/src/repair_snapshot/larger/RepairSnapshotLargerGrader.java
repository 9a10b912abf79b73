package repair_snapshot.larger;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.LINEARIZABLE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import java.util.List;
import org.junit.jupiter.api.Test;

class RepairSnapshotLargerGrader extends Grader {
  private final Scenario snapshot = Scenario.snapshot(this::create);

  @Test
  void everySchedule() {
    for (String script :
        List.of(
            "u1 s u2 u1 s u3 s|u3 u4 s u3 u4 s",
            "u1 u2 u3|u4 u5|s",
            "u1 u2|s|u3 u4 u5",
            "s s|u1 u2|u3 u4",
            "u1 s|u2 s|u3 s",
            "u1 u1 u1 u1 u1|u0|s",
            "u1|u2|u3|s")) {
      int n = script.split("\\|", -1).length;
      holds(
          snapshot.script(script),
          LINEARIZABLE,
          DEADLOCK_FREE,
          stepsAtMost("scan", n * (n + 1)),
          stepsAtMost("update", n * (n + 1) + 2));
    }
  }

  @Test
  void fiveThreads() {
    Scenario busy = snapshot.script(among(5, "u1 s u2 u3 s u0", 0, 1, 2, 3, 4));
    holdsOnSamples(
        busy, 60, LINEARIZABLE, DEADLOCK_FREE, stepsAtMost("scan", 30), stepsAtMost("update", 32));
  }
}
