package first_fix.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;

/** Counts correctly, but reads its result when another thread may have counted on. */
public class RereadsAfterUnlock {
  private final Register<Integer> count;
  private final Lock lock;

  public RereadsAfterUnlock(Memory memory) {
    count = memory.atomic("count", 0);
    lock = memory.lock("lock");
  }

  public int getAndIncrement() {
    lock.lock();
    count.write(count.read() + 1);
    lock.unlock();
    return count.read() - 1;
  }
}
