package interleave.pitfalls;

import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RegisterFactory;

/**
 * The regular Boolean register's trick, writing only on a change, tried on many values. Only safe:
 * a read that overlaps a change from 0 to 1 can still return 2.
 */
public final class OnChangeRegister<T> implements Register<T> {
  private final Memory memory;
  private final Cell<T> cell;
  private final Register<T> slot;
  private final Local<T> lastWritten;

  /** Builds it on a safe cell. */
  public OnChangeRegister(Memory memory, Cell<T> cell) {
    this(memory, cell, memory::safe);
  }

  /** Builds it on a safe MRSW register from a factory. */
  public OnChangeRegister(Memory memory, Cell<T> cell, RegisterFactory<T> safe) {
    cell.writer(); // Refuses a second writer.
    this.memory = memory;
    this.cell = cell;
    slot = safe.create(cell.part("slot"));
    lastWritten = memory.local(cell.name() + ".lastWritten", cell.initial());
  }

  @Override
  public T read() {
    return slot.read();
  }

  @Override
  public void write(T value) {
    cell.checkWrite(memory.me(), value);
    // Wrong: with more than two values, garbage need not be the old value or the new.
    if (!value.equals(lastWritten.get())) {
      slot.write(value);
      lastWritten.set(value);
    }
  }
}
