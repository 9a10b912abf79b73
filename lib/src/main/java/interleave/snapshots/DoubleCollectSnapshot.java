package interleave.snapshots;

import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RegisterFactory;
import interleave.registers.Stamped;
import java.util.List;
import java.util.Optional;

/**
 * An obstruction-free snapshot from an atomic MRSW register per thread (Afek, Attiya, Dolev, Gafni,
 * Merritt and Shavit, 1993). If two collects in a row see the same stamps, nothing changed between
 * them. An update is one write. A scan takes 2n reads an attempt, and updates can make it try for
 * ever.
 */
public final class DoubleCollectSnapshot<T> implements Snapshot<T> {
  private final Memory memory;
  private final List<Register<Stamped<T>>> slots;
  private final Local<Long> lastStamp;

  /** A slot per thread, each holding {@code initial}. */
  public DoubleCollectSnapshot(Memory memory, T initial) {
    this(memory, initial, memory::atomic);
  }

  /** Builds it on atomic MRSW registers from a factory. */
  public DoubleCollectSnapshot(Memory memory, T initial, RegisterFactory<Stamped<T>> mrsw) {
    this.memory = memory;
    slots = memory.perThread("slot", Stamped.initial(initial), mrsw);
    lastStamp = memory.local("lastStamp", 0L);
  }

  @Override
  public void update(T value) {
    lastStamp.set(lastStamp.get() + 1);
    slots.get(memory.me()).write(new Stamped<>(lastStamp.get(), value)); // Linearization point.
  }

  @Override
  public List<T> scan() {
    return memory.retry(this::collectTwice).stream().map(Stamped::value).toList();
  }

  private Optional<List<Stamped<T>>> collectTwice() {
    List<Stamped<T>> first = collect();
    // Linearization point, if the two collects agree.
    List<Stamped<T>> second = collect();
    return first.equals(second) ? Optional.of(second) : Optional.empty();
  }

  private List<Stamped<T>> collect() {
    return slots.stream().map(Register::read).toList();
  }
}
