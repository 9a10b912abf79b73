package max_register.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Tidies away the lower bits, so a reader going down can miss both old and new. */
public class ClearsBelow {
  private final List<Register<Boolean>> bits;

  public ClearsBelow(Memory memory, int m) {
    bits = memory.array("bit", m, false);
  }

  public void writeMax(int value) {
    if (value > readMax()) {
      bits.get(value).write(true);
      for (int i = value - 1; i > 0; i--) {
        bits.get(i).write(false);
      }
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
