package snapshot_counter.wrong;

import interleave.memory.Memory;
import interleave.snapshots.Snapshot;

/** Adds up the values that occur, and so counts two equal slots once. */
public class SumsDistinctSlots {
  private final Memory memory;
  private final Snapshot<Integer> snapshot;

  public SumsDistinctSlots(Memory memory, Snapshot<Integer> snapshot) {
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
    return snapshot.scan().stream().distinct().mapToInt(Integer::intValue).sum();
  }
}
