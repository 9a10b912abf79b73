package interleave.pitfalls;

import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RegisterFactory;
import interleave.registers.Stamped;
import java.util.List;

/**
 * The atomic MRSW register as it is widely copied, with a reader that writes its whole row. Broken:
 * the diagonal now has two writers, and a slow reader can put an old value over a finished write.
 */
public final class DiagonalMrswRegister<T> implements Register<T> {
  private final Memory memory;
  private final Cell<T> cell;
  private final List<List<Register<Stamped<T>>>> table;
  private final Local<Long> lastStamp; // The writer's.

  /** Builds it on atomic cells. */
  public DiagonalMrswRegister(Memory memory, Cell<T> cell) {
    this(memory, cell, memory::atomic);
  }

  /** Builds it on atomic registers from a factory. */
  public DiagonalMrswRegister(Memory memory, Cell<T> cell, RegisterFactory<Stamped<T>> atomic) {
    cell.writer(); // Refuses a second writer.
    this.memory = memory;
    this.cell = cell;
    List<Integer> readers = cell.readers();
    table =
        readers.stream()
            .map(i -> readers.stream().map(j -> atomic.create(entry(cell, i, j))).toList())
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
      table.get(me).get(j).write(newest); // Wrong: this must skip j == me.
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
        .writtenBy(i == j ? List.of(cell.writer(), i) : List.of(i))
        .readBy(j);
  }
}
