package snapshot_counter.wrong;

import interleave.memory.Memory;
import interleave.snapshots.Snapshot;

/** Takes each slot from a scan of its own, which is only a collect. */
public class ScanPerSlot {
  private final Memory memory;
  private final Snapshot<Integer> snapshot;

  public ScanPerSlot(Memory memory, Snapshot<Integer> snapshot) {
    this.memory = memory;
    this.snapshot = snapshot;
  }

  public void inc() {
    snapshot.update(snapshot.scan().get(memory.me()) + 1);
  }

  public void dec() {
    snapshot.update(snapshot.scan().get(memory.me()) - 1);
  }

  public int get() {
    int sum = 0;
    for (int i = 0; i < memory.threads(); i++) {
      sum += snapshot.scan().get(i);
    }
    return sum;
  }
}
