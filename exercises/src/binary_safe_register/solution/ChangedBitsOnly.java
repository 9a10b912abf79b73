package binary_safe_register.solution;

import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.stream.IntStream;

/** Writes only the bits that change, and folds a torn pattern back into the range. */
public class ChangedBitsOnly implements Register<Integer> {
  private final int values;
  private final List<Register<Boolean>> bits;
  private final Local<Integer> last;

  public ChangedBitsOnly(Memory memory, Cell<Integer> cell) {
    values = cell.values().size();
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(values - 1);
    bits =
        IntStream.range(0, width)
            .mapToObj(i -> memory.safe(cell.part("bit[" + i + "]", false)))
            .toList();
    last = memory.local("last", 0);
  }

  @Override
  public Integer read() {
    int value = 0;
    for (int i = 0; i < bits.size(); i++) {
      if (bits.get(i).read()) {
        value += 1 << i;
      }
    }
    return value % values;
  }

  @Override
  public void write(Integer value) {
    for (int i = 0; i < bits.size(); i++) {
      if ((((value ^ last.get()) >> i) & 1) == 1) {
        bits.get(i).write(((value >> i) & 1) == 1);
      }
    }
    last.set(value);
  }
}
