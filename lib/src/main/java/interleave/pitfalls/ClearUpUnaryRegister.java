package interleave.pitfalls;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import interleave.memory.RegisterFactory;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The unary register with the lower bits cleared upwards. Only safe, even on atomic bits: clearing
 * the current value's bit first uncovers a stale one above it.
 */
public final class ClearUpUnaryRegister<T> implements Register<T> {
  private final Memory memory;
  private final Cell<T> cell;
  private final List<Register<Boolean>> bits; // One per value in the cell's range.

  /** Builds it on atomic cells. */
  public ClearUpUnaryRegister(Memory memory, Cell<T> cell) {
    this(memory, cell, memory::atomic);
  }

  /** Builds it on MRSW bits from a factory. */
  public ClearUpUnaryRegister(Memory memory, Cell<T> cell, RegisterFactory<Boolean> mrsw) {
    cell.writer(); // Refuses a second writer.
    if (cell.values().isEmpty()) {
      throw new MisuseException(cell.name() + " needs a bit per value. Add holding(List.of(...)).");
    }
    this.memory = memory;
    this.cell = cell;
    int initial = cell.values().indexOf(cell.initial());
    bits =
        IntStream.range(0, cell.values().size())
            .mapToObj(i -> mrsw.create(cell.part("bit[" + i + "]", i == initial)))
            .toList();
  }

  @Override
  public T read() {
    for (int i = 0; i < bits.size(); i++) {
      if (bits.get(i).read()) {
        return cell.values().get(i);
      }
    }
    throw new IllegalStateException("no bit is set");
  }

  @Override
  public void write(T value) {
    cell.checkWrite(memory.me(), value);
    int x = cell.values().indexOf(value);
    bits.get(x).write(true);
    for (int i = 0; i < x; i++) { // Wrong: this must go downwards, against the reader.
      bits.get(i).write(false);
    }
  }
}
