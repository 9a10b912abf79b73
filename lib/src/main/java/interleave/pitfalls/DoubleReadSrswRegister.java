package interleave.pitfalls;

import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RegisterFactory;
import interleave.registers.Stamped;
import java.util.Optional;

/**
 * An attempt at an atomic SRSW register: read a regular one twice, until the stamps agree. Only
 * regular: during one write, a pair of reads can agree on the new value and the next pair on the
 * old. Not wait-free either, since the pairs can disagree for as long as the writer is writing.
 */
public final class DoubleReadSrswRegister<T> implements Register<T> {
  private final Memory memory;
  private final Cell<T> cell;
  private final Register<Stamped<T>> slot;
  private final Local<Long> lastStamp; // The writer's.

  /** Builds it on a regular cell. */
  public DoubleReadSrswRegister(Memory memory, Cell<T> cell) {
    this(memory, cell, memory::regular);
  }

  /** Builds it on a regular SRSW register from a factory. */
  public DoubleReadSrswRegister(Memory memory, Cell<T> cell, RegisterFactory<Stamped<T>> regular) {
    cell.writer(); // Refuses a second writer.
    cell.reader(); // Refuses a second reader.
    this.memory = memory;
    this.cell = cell;
    slot = regular.create(cell.part("slot", Stamped.initial(cell.initial())));
    lastStamp = memory.local(cell.name() + ".lastStamp", 0L);
  }

  @Override
  public T read() {
    return memory.retry(this::readTwice).value();
  }

  @Override
  public void write(T value) {
    cell.checkWrite(memory.me(), value);
    lastStamp.set(lastStamp.get() + 1);
    slot.write(new Stamped<>(lastStamp.get(), value));
  }

  private Optional<Stamped<T>> readTwice() {
    Stamped<T> first = slot.read();
    Stamped<T> second = slot.read();
    // Wrong: agreement does not show that the write is over.
    return first.stamp() == second.stamp() ? Optional.of(second) : Optional.empty();
  }
}
