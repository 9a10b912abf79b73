package max_register.wrong;

import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Skips values below its own largest, which hides the downward scan from one writer only. */
public class OwnMaximum {
  private final List<Register<Boolean>> bits;
  private final Local<Integer> mine;

  public OwnMaximum(Memory memory, int m) {
    bits = memory.array("bit", m, false);
    mine = memory.local("mine", 0);
  }

  public void writeMax(int value) {
    if (value > mine.get()) {
      mine.set(value);
      bits.get(value).write(true);
    }
  }

  public int readMax() {
    for (int i = bits.size() - 1; i > 0; i--) {
      if (bits.get(i).read()) {
        return i;
      }
    }
    return 0;
  }
}
