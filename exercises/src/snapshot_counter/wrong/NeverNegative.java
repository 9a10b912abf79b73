package snapshot_counter.wrong;

import interleave.memory.Memory;
import interleave.snapshots.Snapshot;

/** Stops its slot at zero, so it cannot take away what another thread added. */
public class NeverNegative {
  private final Memory memory;
  private final Snapshot<Integer> snapshot;

  public NeverNegative(Memory memory, Snapshot<Integer> snapshot) {
    this.memory = memory;
    this.snapshot = snapshot;
  }

  public void inc() {
    snapshot.update(snapshot.scan().get(memory.me()) + 1);
  }

  public void dec() {
    snapshot.update(Math.max(0, snapshot.scan().get(memory.me()) - 1));
  }

  public int get() {
    return snapshot.scan().stream().mapToInt(Integer::intValue).sum();
  }
}
