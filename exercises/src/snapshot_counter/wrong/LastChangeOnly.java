package snapshot_counter.wrong;

import interleave.memory.Memory;
import interleave.snapshots.Snapshot;

/** Takes update for an addition, though it replaces the slot. */
public class LastChangeOnly {
  private final Memory memory;
  private final Snapshot<Integer> snapshot;

  public LastChangeOnly(Memory memory, Snapshot<Integer> snapshot) {
    this.memory = memory;
    this.snapshot = snapshot;
  }

  public void inc() {
    snapshot.update(1);
  }

  public void dec() {
    snapshot.update(-1);
  }

  public int get() {
    return snapshot.scan().stream().mapToInt(Integer::intValue).sum();
  }
}
