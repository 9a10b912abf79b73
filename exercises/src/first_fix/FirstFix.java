package first_fix;

import interleave.memory.Memory;
import interleave.memory.Register;

/** Hands out 0, 1, 2 and so on, but sometimes the same number twice. Repair it. */
public class FirstFix {
  private final Register<Integer> count;

  public FirstFix(Memory memory) {
    count = memory.atomic("count", 0);
  }

  public int getAndIncrement() {
    int seen = count.read();
    count.write(seen + 1);
    return seen;
  }
}
