package interleave.registers;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import interleave.memory.RegisterFactory;

/**
 * Every register construction stacked on the one before, from safe SRSW bits up to an atomic MRMW
 * register. Each method builds one storey and all that is beneath it, and makes no other kind of
 * cell.
 *
 * <p>Finitely many bits hold finitely many stamps, so a tower is built for a number of calls per
 * thread. A stamp that does not fit is a {@code MisuseException}, never a wrong value. For n
 * threads that all read and write, c calls each and m values, the top storey takes n³ × m(nc + 1)(c
 * + 1)² bits.
 */
public final class Tower {
  private final Memory memory;
  private final int calls;

  /** Builds registers on which each thread may make {@code calls} calls. */
  public Tower(Memory memory, int calls) {
    if (calls < 1) {
      throw new MisuseException("A tower needs at least 1 call per thread, not " + calls + ".");
    }
    this.memory = memory;
    this.calls = calls;
  }

  /** Storey 1: a safe MRSW bit, from a safe SRSW bit per reader. */
  public Register<Boolean> safeMrsw(Cell<Boolean> cell) {
    return new SafeMrswRegister<>(memory, cell, memory::safe);
  }

  /** Storey 2: a regular MRSW bit, from a safe one. */
  public Register<Boolean> regularBoolean(Cell<Boolean> cell) {
    return new RegularBooleanRegister(memory, cell, this::safeMrsw);
  }

  /** Storey 3: a regular MRSW register, from a regular bit per value. */
  public <T> Register<T> regularUnary(Cell<T> cell) {
    return new UnaryRegister<>(memory, cell, this::regularBoolean);
  }

  /** Storey 4: an atomic SRSW register, from a regular one that also holds a stamp. */
  public <T> Register<T> atomicSrsw(Cell<T> cell) {
    return new AtomicSrswRegister<>(memory, cell, stamped(cell, calls, this::regularUnary));
  }

  /** Storey 5: an atomic MRSW register, from a table of atomic SRSW ones with a second stamp. */
  public <T> Register<T> atomicMrsw(Cell<T> cell) {
    return new AtomicMrswRegister<>(memory, cell, stamped(cell, calls, this::atomicSrsw));
  }

  /** Storey 6: an atomic MRMW register, from an atomic MRSW one per writer with a third stamp. */
  public <T> Register<T> atomicMrmw(Cell<T> cell) {
    long writes = (long) calls * cell.writers().size();
    return new AtomicMrmwRegister<>(memory, cell, stamped(cell, writes, this::atomicMrsw));
  }

  private static <T> RegisterFactory<Stamped<T>> stamped(
      Cell<T> cell, long maxStamp, RegisterFactory<Integer> below) {
    return part -> new EncodedRegister<>(part, cell.values(), maxStamp, below);
  }
}
