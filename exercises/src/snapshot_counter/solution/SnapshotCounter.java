package snapshot_counter.solution;

import interleave.memory.Memory;
import interleave.snapshots.Snapshot;

/** A slot holds its thread's increments less its decrements, and the count is their sum. */
public class SnapshotCounter {
  private final Memory memory;
  private final Snapshot<Integer> snapshot;

  public SnapshotCounter(Memory memory, Snapshot<Integer> snapshot) {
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
    return snapshot.scan().stream().mapToInt(Integer::intValue).sum();
  }
}
