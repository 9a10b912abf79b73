package max_register.solution;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** The value is the length of the run of set bits, which a write joins from above. */
public class FillsDown {
  private final List<Register<Boolean>> bits;

  public FillsDown(Memory memory, int m) {
    bits = memory.array("bit", m, false);
  }

  public void writeMax(int value) {
    for (int i = value; i > 0; i--) {
      bits.get(i).write(true);
    }
  }

  public int readMax() {
    int max = 0;
    while (max + 1 < bits.size() && bits.get(max + 1).read()) {
      max++;
    }
    return max;
  }
}
