package max_register.solution;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** A tree of switches, each of which halves the range: about log m steps a call. */
public class SwitchTree {
  private final List<Register<Boolean>> upper;

  public SwitchTree(Memory memory, int m) {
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
    } else if (!upper.get(middle).read()) {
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
