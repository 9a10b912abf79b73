package max_register.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Can miss a high value, and then meet a low one that was written after it. */
public class ScansDown {
  private final List<Register<Boolean>> bits;

  public ScansDown(Memory memory, int m) {
    bits = memory.array("bit", m, false);
  }

  public void writeMax(int value) {
    bits.get(value).write(true);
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
