package interleave.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import interleave.snapshots.Snapshot;
import interleave.snapshots.WaitFreeSnapshot;
import java.util.List;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/**
 * Two threads each update the wait-free snapshot and scan it. A scan shows as the digits of its
 * slots.
 */
@JCStressTest
@Outcome(id = "10, 12", expect = ACCEPTABLE, desc = "A scanned before B's update.")
@Outcome(id = "12, 2", expect = ACCEPTABLE, desc = "B scanned before A's update.")
@Outcome(id = "12, 12", expect = ACCEPTABLE, desc = "Both scans saw both updates.")
@Outcome(id = "10, 2", expect = FORBIDDEN, desc = "Neither scan saw the other's update.")
@State
public class SnapshotStress {
  private final Snapshot<Integer> snapshot = new WaitFreeSnapshot<>(new FieldMemory(2), 0);

  @Actor
  public void a(II_Result r) {
    r.r1 = updateAndScan(0, 1);
  }

  @Actor
  public void b(II_Result r) {
    r.r2 = updateAndScan(1, 2);
  }

  private int updateAndScan(int thread, int value) {
    FieldMemory.actAs(thread);
    snapshot.update(value);
    List<Integer> view = snapshot.scan();
    return 10 * view.get(0) + view.get(1);
  }
}
