package interleave.pitfalls;

import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RegisterFactory;
import interleave.registers.Stamped;

/**
 * The atomic SRSW register with a reader that does not keep what it has seen. Only regular: stamps
 * are no use unless they are compared with the last read's.
 */
public final class ForgetfulSrswRegister<T> implements Register<T> {
  private final Memory memory;
  private final Cell<T> cell;
  private final Register<Stamped<T>> slot;
  private final Local<Long> lastStamp; // The writer's.
  private final Local<Stamped<T>> lastRead; // The reader's.

  /** Builds it on a regular cell. */
  public ForgetfulSrswRegister(Memory memory, Cell<T> cell) {
    this(memory, cell, memory::regular);
  }

  /** Builds it on a regular SRSW register from a factory. */
  public ForgetfulSrswRegister(Memory memory, Cell<T> cell, RegisterFactory<Stamped<T>> regular) {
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
    Stamped<T> newest = Stamped.max(lastRead.get(), slot.read());
    return newest.value(); // Wrong: lastRead.set(newest) is missing.
  }

  @Override
  public void write(T value) {
    cell.checkWrite(memory.me(), value);
    lastStamp.set(lastStamp.get() + 1);
    slot.write(new Stamped<>(lastStamp.get(), value));
  }
}
