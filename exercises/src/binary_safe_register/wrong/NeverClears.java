package binary_safe_register.wrong;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the ones of a value, and leaves those of earlier values standing. */
public class NeverClears implements Register<Integer> {
  private final int values;
  private final List<Register<Boolean>> bits;

  public NeverClears(Memory memory, Cell<Integer> cell) {
    values = cell.values().size();
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(values - 1);
    bits =
        IntStream.range(0, width)
            .mapToObj(i -> memory.safe(cell.part("bit[" + i + "]", false)))
            .toList();
  }

  @Override
  public Integer read() {
    int value = 0;
    for (int i = 0; i < bits.size(); i++) {
      if (bits.get(i).read()) {
        value += 1 << i;
      }
    }
    return Math.min(value, values - 1);
  }

  @Override
  public void write(Integer value) {
    for (int i = 0; i < bits.size(); i++) {
      if (((value >> i) & 1) == 1) {
        bits.get(i).write(true);
      }
    }
  }
}
