package binary_safe_register.wrong;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.stream.IntStream;

/** Returns whatever it decodes, though a torn pattern may stand for no value. */
public class OutOfRange implements Register<Integer> {
  private final int values;
  private final List<Register<Boolean>> bits;

  public OutOfRange(Memory memory, Cell<Integer> cell) {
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
    return value;
  }

  @Override
  public void write(Integer value) {
    for (int i = 0; i < bits.size(); i++) {
      bits.get(i).write(((value >> i) & 1) == 1);
    }
  }
}
