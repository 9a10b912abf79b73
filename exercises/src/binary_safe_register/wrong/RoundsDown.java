package binary_safe_register.wrong;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.stream.IntStream;

/** Rounds the logarithm down, which leaves no room for the highest values. */
public class RoundsDown implements Register<Integer> {
  private final int values;
  private final List<Register<Boolean>> bits;

  public RoundsDown(Memory memory, Cell<Integer> cell) {
    values = cell.values().size();
    int width = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(values);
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
      bits.get(i).write(((value >> i) & 1) == 1);
    }
  }
}
