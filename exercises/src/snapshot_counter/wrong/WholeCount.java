package snapshot_counter.wrong;

import interleave.memory.Memory;
import interleave.snapshots.Snapshot;
import java.util.Collections;

/** Publishes the whole count, so two increments can publish the same one. */
public class WholeCount {
  private final Memory memory;
  private final Snapshot<Integer> snapshot;

  public WholeCount(Memory memory, Snapshot<Integer> snapshot) {
    this.memory = memory;
    this.snapshot = snapshot;
  }

  public void inc() {
    snapshot.update(get() + 1);
  }

  public void dec() {
    snapshot.update(get() - 1);
  }

  public int get() {
    return Collections.max(snapshot.scan());
  }
}
