package interleave.pitfalls;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RegisterFactory;
import interleave.registers.Stamped;
import java.util.ArrayList;
import java.util.List;

/**
 * The atomic MRMW register with ties going to the caller's own slot. Broken: two writers that take
 * the same stamp each go on reading their own value, so they disagree on which write came last.
 */
public final class OwnTieMrmwRegister<T> implements Register<T> {
  private final Memory memory;
  private final Cell<T> cell;
  private final List<Register<Stamped<T>>> slots; // One per writer.

  /** Builds it on atomic cells. */
  public OwnTieMrmwRegister(Memory memory, Cell<T> cell) {
    this(memory, cell, memory::atomic);
  }

  /** Builds it on atomic MRSW registers from a factory. */
  public OwnTieMrmwRegister(Memory memory, Cell<T> cell, RegisterFactory<Stamped<T>> mrsw) {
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
    int mine = cell.writers().indexOf(memory.me());
    Stamped<T> newest = slots.get(0).read();
    for (int i = 1; i < slots.size(); i++) {
      Stamped<T> seen = slots.get(i).read();
      // Wrong: every thread must break a tie the same way.
      if (seen.stamp() > newest.stamp() || (seen.stamp() == newest.stamp() && i == mine)) {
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
