package first_fix.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;

/** No number is given twice, because the second caller waits for ever. */
public class NeverUnlocks {
  private final Register<Integer> count;
  private final Lock lock;

  public NeverUnlocks(Memory memory) {
    count = memory.atomic("count", 0);
    lock = memory.lock("lock");
  }

  public int getAndIncrement() {
    lock.lock();
    int seen = count.read();
    count.write(seen + 1);
    return seen;
  }
}
