package max_register.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Scans upwards within each block of 16 bits, but takes the blocks from the top down. */
public class BlocksFromTheTop {
  private static final int BLOCK = 16;

  private final List<Register<Boolean>> bits;

  public BlocksFromTheTop(Memory memory, int m) {
    bits = memory.array("bit", m, false);
  }

  public void writeMax(int value) {
    bits.get(value).write(true);
  }

  public int readMax() {
    int max = 0;
    for (int from = (bits.size() - 1) / BLOCK * BLOCK; from >= 0 && max == 0; from -= BLOCK) {
      for (int i = from; i < Math.min(from + BLOCK, bits.size()); i++) {
        if (bits.get(i).read()) {
          max = i;
        }
      }
    }
    return max;
  }
}
