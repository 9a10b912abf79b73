package binary_safe_register.solution;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.ArrayList;
import java.util.List;

/** The value in binary, with the lowest digit in bit[0]. */
public class BookStyle implements Register<Integer> {
  private int range;
  private List<Register<Boolean>> bit = new ArrayList<>();

  public BookStyle(Memory memory, Cell<Integer> cell) {
    range = cell.values().size();
    int patterns = 1;
    while (patterns < range) {
      bit.add(memory.safe(cell.part("bit[" + bit.size() + "]", false)));
      patterns *= 2;
    }
  }

  @Override
  public Integer read() {
    int value = 0;
    for (int i = bit.size() - 1; i >= 0; i--) {
      value = 2 * value + (bit.get(i).read() ? 1 : 0);
    }
    if (value >= range) {
      return 0; // This read overlapped a write, so any value in range will do.
    }
    return value;
  }

  @Override
  public void write(Integer value) {
    int rest = value;
    for (int i = 0; i < bit.size(); i++) {
      bit.get(i).write(rest % 2 == 1);
      rest /= 2;
    }
  }
}
