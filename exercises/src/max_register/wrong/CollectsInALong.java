package max_register.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Gathers the bits in a long, which has room for 64 of them. */
public class CollectsInALong {
  private final List<Register<Boolean>> bits;

  public CollectsInALong(Memory memory, int m) {
    bits = memory.array("bit", m, false);
  }

  public void writeMax(int value) {
    bits.get(value).write(true);
  }

  public int readMax() {
    long seen = 1;
    for (int i = 1; i < bits.size(); i++) {
      if (bits.get(i).read()) {
        seen |= 1L << i;
      }
    }
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(seen);
  }
}
