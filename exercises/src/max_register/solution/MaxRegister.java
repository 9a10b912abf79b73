package max_register.solution;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/**
 * A read scans upwards to the end. The bits above its answer were clear when it looked, and so were
 * clear earlier, when it saw the bit that it returns.
 */
public class MaxRegister {
  private final List<Register<Boolean>> bits;

  public MaxRegister(Memory memory, int m) {
    bits = memory.array("bit", m, false);
  }

  public void writeMax(int value) {
    bits.get(value).write(true);
  }

  public int readMax() {
    int max = 0;
    for (int i = 1; i < bits.size(); i++) {
      if (bits.get(i).read()) {
        max = i;
      }
    }
    return max;
  }
}
