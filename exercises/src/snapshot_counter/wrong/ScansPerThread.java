package snapshot_counter.wrong;

import interleave.memory.Memory;
import interleave.snapshots.Snapshot;

/** Repeats its scan once for each thread, which is too often when there are many. */
public class ScansPerThread {
  private final Memory memory;
  private final Snapshot<Integer> snapshot;

  public ScansPerThread(Memory memory, Snapshot<Integer> snapshot) {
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
    for (int i = 1; i < memory.threads(); i++) {
      snapshot.scan();
    }
    return snapshot.scan().stream().mapToInt(Integer::intValue).sum();
  }
}
