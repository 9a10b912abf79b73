package interleave.pitfalls;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import interleave.memory.RegisterFactory;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The unary register with a reader that starts at the top bit. Broken, even on atomic bits: it can
 * miss every set bit, and the writer never clears the stale ones above the value.
 */
public final class TopDownUnaryRegister<T> implements Register<T> {
  private final Memory memory;
  private final Cell<T> cell;
  private final List<Register<Boolean>> bits; // One per value in the cell's range.

  /** Builds it on atomic cells. */
  public TopDownUnaryRegister(Memory memory, Cell<T> cell) {
    this(memory, cell, memory::atomic);
  }

  /** Builds it on MRSW bits from a factory. */
  public TopDownUnaryRegister(Memory memory, Cell<T> cell, RegisterFactory<Boolean> mrsw) {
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
    for (int i = bits.size() - 1; i >= 0; i--) { // Wrong: the value is the lowest set bit.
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
    for (int i = x - 1; i >= 0; i--) {
      bits.get(i).write(false);
    }
  }
}
