package interleave.pitfalls;

import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.snapshots.Snapshot;
import java.util.List;

/**
 * An attempt at a snapshot: read the slots one after another. Not linearizable: updates between the
 * reads can make a scan return a state that never was.
 */
public final class SingleCollectSnapshot<T> implements Snapshot<T> {
  private final Memory memory;
  private final List<Register<T>> slots;

  /** A slot per thread, each holding {@code initial}. */
  public SingleCollectSnapshot(Memory memory, T initial) {
    this.memory = memory;
    slots = memory.perThread("slot", initial);
  }

  @Override
  public void update(T value) {
    slots.get(memory.me()).write(value);
  }

  @Override
  public List<T> scan() {
    return slots.stream().map(Register::read).toList(); // Wrong: n reads are not one instant.
  }
}
