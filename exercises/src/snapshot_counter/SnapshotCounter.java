package snapshot_counter;

import interleave.memory.Memory;
import interleave.snapshots.Snapshot;

/** A counter that goes up and down, whose threads share only a snapshot. */
public class SnapshotCounter {
  private final Memory memory;
  private final Snapshot<Integer> snapshot;

  public SnapshotCounter(Memory memory, Snapshot<Integer> snapshot) {
    this.memory = memory;
    this.snapshot = snapshot;
  }

  public void inc() {
    throw new UnsupportedOperationException("Write inc().");
  }

  public void dec() {
    throw new UnsupportedOperationException("Write dec().");
  }

  public int get() {
    throw new UnsupportedOperationException("Write get().");
  }
}
