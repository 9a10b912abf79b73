package max_register.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.ThreadID;
import java.util.List;

/** Skips a value that the thread has written before, but has room for eight threads only. */
public class EightThreads {
  private final List<Register<Boolean>> bits;
  private final int[] last = new int[8];

  public EightThreads(Memory memory, int m) {
    bits = memory.array("bit", m, false);
  }

  public void writeMax(int value) {
    int me = ThreadID.get();
    if (value != last[me]) {
      bits.get(value).write(true);
      last[me] = value;
    }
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
