package snapshot_counter.wrong;

import interleave.memory.Memory;
import interleave.snapshots.Snapshot;

/** Keeps its own count in a byte, which wraps at 128. */
public class CountsInAByte {
  private final Memory memory;
  private final Snapshot<Integer> snapshot;

  public CountsInAByte(Memory memory, Snapshot<Integer> snapshot) {
    this.memory = memory;
    this.snapshot = snapshot;
  }

  public void inc() {
    snapshot.update((int) (byte) (snapshot.scan().get(memory.me()) + 1));
  }

  public void dec() {
    snapshot.update(snapshot.scan().get(memory.me()) - 1);
  }

  public int get() {
    return snapshot.scan().stream().mapToInt(Integer::intValue).sum();
  }
}
