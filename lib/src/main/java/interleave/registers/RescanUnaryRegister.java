package interleave.registers;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import interleave.memory.RegisterFactory;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An atomic single-writer register of m values from m atomic bits (Vidyasankar, 1988). It is {@link
 * UnaryRegister} with a reader that, having found a set bit, scans back down for the lowest, so
 * that no later read can find an older value below it. Wait-free: at most 2m - 1 accesses a call.
 */
public final class RescanUnaryRegister<T> implements Register<T> {
  private final Memory memory;
  private final Cell<T> cell;
  private final List<Register<Boolean>> bits; // One per value in the cell's range.

  /** Builds it on atomic cells. */
  public RescanUnaryRegister(Memory memory, Cell<T> cell) {
    this(memory, cell, memory::atomic);
  }

  /** Builds it on MRSW bits from a factory. */
  public RescanUnaryRegister(Memory memory, Cell<T> cell, RegisterFactory<Boolean> mrsw) {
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
        return cell.values().get(lowestSetFrom(i));
      }
    }
    throw new IllegalStateException("no bit is set");
  }

  @Override
  public void write(T value) {
    cell.checkWrite(memory.me(), value);
    int x = cell.values().indexOf(value);
    // A bit is cleared only once a higher one is set, so a reader going up always meets one.
    bits.get(x).write(true);
    for (int i = x - 1; i >= 0; i--) {
      bits.get(i).write(false);
    }
  }

  private int lowestSetFrom(int found) {
    int lowest = found;
    for (int i = found - 1; i >= 0; i--) {
      if (bits.get(i).read()) {
        lowest = i;
      }
    }
    return lowest;
  }
}
