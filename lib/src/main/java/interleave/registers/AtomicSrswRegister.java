package interleave.registers;

import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RegisterFactory;

/**
 * An atomic SRSW register from a regular one (Herlihy and Shavit, chapter 4). The writer stamps
 * each value, and the reader keeps the newest it has seen, so it never goes from new to old. A
 * write is linearized when it ends or when a read first sees it, whichever is earlier. Wait-free:
 * one access a call. Stamps grow without bound.
 */
public final class AtomicSrswRegister<T> implements Register<T> {
  private final Memory memory;
  private final Cell<T> cell;
  private final Register<Stamped<T>> slot;
  private final Local<Long> lastStamp; // The writer's.
  private final Local<Stamped<T>> lastRead; // The reader's.

  /** Builds it on a regular cell. */
  public AtomicSrswRegister(Memory memory, Cell<T> cell) {
    this(memory, cell, memory::regular);
  }

  /** Builds it on a regular SRSW register from a factory. */
  public AtomicSrswRegister(Memory memory, Cell<T> cell, RegisterFactory<Stamped<T>> regular) {
    cell.writer(); // Refuses a second writer.
    cell.reader(); // Refuses a second reader.
    this.memory = memory;
    this.cell = cell;
    slot = regular.create(cell.part("slot", Stamped.initial(cell.initial())));
    lastStamp = memory.local(cell.name() + ".lastStamp", 0L);
    lastRead = memory.local(cell.name() + ".lastRead", Stamped.initial(cell.initial()));
  }

  @Override
  public T read() {
    Stamped<T> newest = Stamped.max(lastRead.get(), slot.read()); // Linearization point.
    lastRead.set(newest);
    return newest.value();
  }

  @Override
  public void write(T value) {
    cell.checkWrite(memory.me(), value);
    lastStamp.set(lastStamp.get() + 1);
    slot.write(new Stamped<>(lastStamp.get(), value));
  }
}
