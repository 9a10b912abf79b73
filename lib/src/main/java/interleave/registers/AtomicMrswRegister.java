package interleave.registers;

import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RegisterFactory;
import java.util.List;

/**
 * An atomic MRSW register for n readers from n × n atomic SRSW ones (Herlihy and Shavit, chapter
 * 4). Entry [i][i] carries the writer's value to reader i, and entry [i][j] is how reader i tells
 * reader j what it is about to return. Writes are linearized in stamp order, each read after the
 * write whose stamp it returns. Wait-free: 2n - 1 accesses a read, n a write. Stamps grow without
 * bound.
 */
public final class AtomicMrswRegister<T> implements Register<T> {
  private final Memory memory;
  private final Cell<T> cell;
  private final List<List<Register<Stamped<T>>>> table;
  private final Local<Long> lastStamp; // The writer's.

  /** Builds it on atomic cells. */
  public AtomicMrswRegister(Memory memory, Cell<T> cell) {
    this(memory, cell, memory::atomic);
  }

  /** Builds it on atomic SRSW registers from a factory. */
  public AtomicMrswRegister(Memory memory, Cell<T> cell, RegisterFactory<Stamped<T>> srsw) {
    cell.writer(); // Refuses a second writer.
    this.memory = memory;
    this.cell = cell;
    List<Integer> readers = cell.readers();
    table =
        readers.stream()
            .map(i -> readers.stream().map(j -> srsw.create(entry(cell, i, j))).toList())
            .toList();
    lastStamp = memory.local(cell.name() + ".lastStamp", 0L);
  }

  @Override
  public T read() {
    cell.checkRead(memory.me());
    int me = cell.readers().indexOf(memory.me());
    Stamped<T> newest = table.get(0).get(me).read();
    for (int i = 1; i < table.size(); i++) {
      newest = Stamped.max(newest, table.get(i).get(me).read());
    }
    for (int j = 0; j < table.size(); j++) {
      if (j != me) { // The diagonal is the writer's.
        table.get(me).get(j).write(newest);
      }
    }
    return newest.value();
  }

  @Override
  public void write(T value) {
    cell.checkWrite(memory.me(), value);
    lastStamp.set(lastStamp.get() + 1);
    for (int i = 0; i < table.size(); i++) {
      table.get(i).get(i).write(new Stamped<>(lastStamp.get(), value));
    }
  }

  private static <T> Cell<Stamped<T>> entry(Cell<T> cell, int i, int j) {
    return cell.part("table[" + i + "][" + j + "]", Stamped.initial(cell.initial()))
        .writtenBy(i == j ? cell.writer() : i)
        .readBy(j);
  }
}
