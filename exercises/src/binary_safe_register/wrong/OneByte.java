package binary_safe_register.wrong;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.stream.IntStream;

/** Takes the value apart as a byte, which is too narrow for a large range. */
public class OneByte implements Register<Integer> {
  private final int values;
  private final List<Register<Boolean>> bits;

  public OneByte(Memory memory, Cell<Integer> cell) {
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
    int pattern = value & 0xFF;
    for (int i = 0; i < bits.size(); i++) {
      bits.get(i).write(((pattern >> i) & 1) == 1);
    }
  }
}
