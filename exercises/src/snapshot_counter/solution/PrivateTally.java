package snapshot_counter.solution;

import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.snapshots.Snapshot;

/** Remembers its own slot, so that a change takes one step. */
public class PrivateTally {
  private final Local<Integer> mine;
  private final Snapshot<Integer> snapshot;

  public PrivateTally(Memory memory, Snapshot<Integer> snapshot) {
    this.mine = memory.local("mine", 0);
    this.snapshot = snapshot;
  }

  public void inc() {
    mine.set(mine.get() + 1);
    snapshot.update(mine.get());
  }

  public void dec() {
    mine.set(mine.get() - 1);
    snapshot.update(mine.get());
  }

  public int get() {
    return snapshot.scan().stream().mapToInt(Integer::intValue).sum();
  }
}
