package snapshot_counter.wrong;

import interleave.memory.Memory;
import interleave.snapshots.Snapshot;

/** Packs its increments and its decrements into a byte each, which overflow at 256. */
public class PacksTwoBytes {
  private final Memory memory;
  private final Snapshot<Integer> snapshot;

  public PacksTwoBytes(Memory memory, Snapshot<Integer> snapshot) {
    this.memory = memory;
    this.snapshot = snapshot;
  }

  public void inc() {
    snapshot.update(snapshot.scan().get(memory.me()) + 1);
  }

  public void dec() {
    snapshot.update(snapshot.scan().get(memory.me()) + 256);
  }

  public int get() {
    return snapshot.scan().stream().mapToInt(slot -> slot % 256 - slot / 256).sum();
  }
}
