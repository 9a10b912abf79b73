package snapshot_counter.wrong;

import interleave.memory.Memory;
import interleave.snapshots.Snapshot;

/** Adds up no more than eight slots. */
public class SumsEightSlots {
  private final Memory memory;
  private final Snapshot<Integer> snapshot;

  public SumsEightSlots(Memory memory, Snapshot<Integer> snapshot) {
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
    return snapshot.scan().stream().limit(8).mapToInt(Integer::intValue).sum();
  }
}
