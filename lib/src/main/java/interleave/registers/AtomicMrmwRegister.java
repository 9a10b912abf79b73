package interleave.registers;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RegisterFactory;
import java.util.ArrayList;
import java.util.List;

/**
 * An atomic MRMW register from an atomic MRSW register per writer (Herlihy and Shavit, chapter 4,
 * after Vitányi and Awerbuch, 1986). A write takes a stamp above all that it sees. Writes are
 * linearized by stamp, and of two that tie the lower id counts as the later; where those points
 * fall depends on the run. Wait-free: with n writers, n accesses a read and n + 1 a write. Stamps
 * grow without bound.
 */
public final class AtomicMrmwRegister<T> implements Register<T> {
  private final Memory memory;
  private final Cell<T> cell;
  private final List<Register<Stamped<T>>> slots; // One per writer.

  /** Builds it on atomic cells. */
  public AtomicMrmwRegister(Memory memory, Cell<T> cell) {
    this(memory, cell, memory::atomic);
  }

  /** Builds it on atomic MRSW registers from a factory. */
  public AtomicMrmwRegister(Memory memory, Cell<T> cell, RegisterFactory<Stamped<T>> mrsw) {
    this.memory = memory;
    this.cell = cell;
    slots = cell.writers().stream().map(i -> mrsw.create(slot(cell, i))).toList();
  }

  @Override
  public T read() {
    cell.checkRead(memory.me());
    return newest().value();
  }

  @Override
  public void write(T value) {
    cell.checkWrite(memory.me(), value);
    long stamp = newest().stamp() + 1;
    slots.get(cell.writers().indexOf(memory.me())).write(new Stamped<>(stamp, value));
  }

  private Stamped<T> newest() {
    Stamped<T> newest = slots.get(0).read();
    for (int i = 1; i < slots.size(); i++) {
      Stamped<T> seen = slots.get(i).read();
      if (seen.stamp() > newest.stamp()) { // Ties go to the lower id.
        newest = seen;
      }
    }
    return newest;
  }

  private static <T> Cell<Stamped<T>> slot(Cell<T> cell, int writer) {
    List<Integer> everyone = new ArrayList<>(cell.readers());
    everyone.addAll(cell.writers()); // Writers read too, to choose a stamp.
    return cell.part("slot[" + writer + "]", Stamped.initial(cell.initial()))
        .writtenBy(writer)
        .readBy(everyone);
  }
}
