package max_register.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Writes to the lower half even when the upper is in use, where a slow reader finds it. */
public class TreeIgnoresSwitch {
  private final List<Register<Boolean>> upper;

  public TreeIgnoresSwitch(Memory memory, int m) {
    upper = memory.array("upper", m, false);
  }

  public void writeMax(int value) {
    write(value, 0, upper.size());
  }

  private void write(int value, int from, int to) {
    if (to - from == 1) {
      return;
    }
    int middle = (from + to) / 2;
    if (value >= middle) {
      write(value, middle, to);
      upper.get(middle).write(true);
    } else {
      write(value, from, middle);
    }
  }

  public int readMax() {
    int from = 0;
    int to = upper.size();
    while (to - from > 1) {
      int middle = (from + to) / 2;
      if (upper.get(middle).read()) {
        from = middle;
      } else {
        to = middle;
      }
    }
    return from;
  }
}
