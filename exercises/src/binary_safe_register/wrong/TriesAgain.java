package binary_safe_register.wrong;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads until the pattern is in range, and so waits for a writer that has stalled. */
public class TriesAgain implements Register<Integer> {
  private final Memory memory;
  private final int values;
  private final List<Register<Boolean>> bits;

  public TriesAgain(Memory memory, Cell<Integer> cell) {
    this.memory = memory;
    values = cell.values().size();
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(values - 1);
    bits =
        IntStream.range(0, width)
            .mapToObj(i -> memory.safe(cell.part("bit[" + i + "]", false)))
            .toList();
  }

  @Override
  public Integer read() {
    return memory.retry(this::decode);
  }

  private Optional<Integer> decode() {
    int value = 0;
    for (int i = 0; i < bits.size(); i++) {
      if (bits.get(i).read()) {
        value += 1 << i;
      }
    }
    return value < values ? Optional.of(value) : Optional.empty();
  }

  @Override
  public void write(Integer value) {
    for (int i = 0; i < bits.size(); i++) {
      bits.get(i).write(((value >> i) & 1) == 1);
    }
  }
}
