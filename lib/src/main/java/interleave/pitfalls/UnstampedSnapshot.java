package interleave.pitfalls;

import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.snapshots.Snapshot;
import java.util.List;
import java.util.Optional;

/**
 * The double-collect snapshot without stamps. Not linearizable: a slot can change and change back
 * between two reads (the ABA problem), so two collects can agree on a state that never was.
 */
public final class UnstampedSnapshot<T> implements Snapshot<T> {
  private final Memory memory;
  private final List<Register<T>> slots;

  /** A slot per thread, each holding {@code initial}. */
  public UnstampedSnapshot(Memory memory, T initial) {
    this.memory = memory;
    slots = memory.perThread("slot", initial);
  }

  @Override
  public void update(T value) {
    slots.get(memory.me()).write(value); // Wrong: with no stamp, equal does not mean unchanged.
  }

  @Override
  public List<T> scan() {
    return memory.retry(this::collectTwice);
  }

  private Optional<List<T>> collectTwice() {
    List<T> first = collect();
    List<T> second = collect();
    return first.equals(second) ? Optional.of(second) : Optional.empty();
  }

  private List<T> collect() {
    return slots.stream().map(Register::read).toList();
  }
}
