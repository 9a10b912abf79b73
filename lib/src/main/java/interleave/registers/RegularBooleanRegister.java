package interleave.registers;

import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RegisterFactory;

/**
 * A regular Boolean MRSW register from a safe one (Lamport, 1986). A safe bit that is changing can
 * show only its old value or its new one, so it is enough never to write it without changing it.
 * Wait-free: at most one access a call.
 */
public final class RegularBooleanRegister implements Register<Boolean> {
  private final Memory memory;
  private final Cell<Boolean> cell;
  private final Register<Boolean> bit;
  private final Local<Boolean> lastWritten;

  /** Builds it on a safe cell. */
  public RegularBooleanRegister(Memory memory, Cell<Boolean> cell) {
    this(memory, cell, memory::safe);
  }

  /** Builds it on a safe MRSW register from a factory. */
  public RegularBooleanRegister(Memory memory, Cell<Boolean> cell, RegisterFactory<Boolean> safe) {
    cell.writer(); // Refuses a second writer.
    this.memory = memory;
    this.cell = cell;
    bit = safe.create(cell.part("bit"));
    lastWritten = memory.local(cell.name() + ".lastWritten", cell.initial());
  }

  @Override
  public Boolean read() {
    return bit.read();
  }

  @Override
  public void write(Boolean value) {
    cell.checkWrite(memory.me(), value);
    // Rewriting the same value would let an overlapping read see the other one.
    if (!value.equals(lastWritten.get())) {
      bit.write(value);
      lastWritten.set(value);
    }
  }
}
