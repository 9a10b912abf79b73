package binary_safe_register.wrong;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.stream.IntStream;

/** Safe, but spends a bit on each value. */
public class BitPerValue implements Register<Integer> {
  private final int values;
  private final List<Register<Boolean>> bits;

  public BitPerValue(Memory memory, Cell<Integer> cell) {
    values = cell.values().size();
    int width = values;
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
        value = i;
      }
    }
    return value;
  }

  @Override
  public void write(Integer value) {
    for (int i = 0; i < bits.size(); i++) {
      bits.get(i).write(i == value);
    }
  }
}
