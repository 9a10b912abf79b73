package binary_safe_register.wrong;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.stream.IntStream;

/** Looks for its pattern in the range with ==, which tells equal boxes apart from 128 up. */
public class FindsTheBox implements Register<Integer> {
  private final List<Integer> range;
  private final List<Register<Boolean>> bits;

  public FindsTheBox(Memory memory, Cell<Integer> cell) {
    range = cell.values();
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(range.size() - 1);
    bits =
        IntStream.range(0, width)
            .mapToObj(i -> memory.safe(cell.part("bit[" + i + "]", false)))
            .toList();
  }

  @Override
  @SuppressWarnings({"BoxedPrimitiveEquality", "ReferenceEquality"}) // The mistake.
  public Integer read() {
    int value = 0;
    for (int i = 0; i < bits.size(); i++) {
      if (bits.get(i).read()) {
        value += 1 << i;
      }
    }
    Integer decoded = value;
    return value < range.size() && range.get(value) == decoded ? value : 0;
  }

  @Override
  public void write(Integer value) {
    for (int i = 0; i < bits.size(); i++) {
      bits.get(i).write(((value >> i) & 1) == 1);
    }
  }
}
