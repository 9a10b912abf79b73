package max_register.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** A write passes through every lower value, and a reader can catch it there. */
public class FillsUp {
  private final List<Register<Boolean>> bits;

  public FillsUp(Memory memory, int m) {
    bits = memory.array("bit", m, false);
  }

  public void writeMax(int value) {
    for (int i = 1; i <= value; i++) {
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
