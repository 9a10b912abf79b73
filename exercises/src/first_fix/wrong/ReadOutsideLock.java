package first_fix.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;

/** Guards the write alone, which still stores a stale number. */
public class ReadOutsideLock {
  private final Register<Integer> count;
  private final Lock lock;

  public ReadOutsideLock(Memory memory) {
    count = memory.atomic("count", 0);
    lock = memory.lock("lock");
  }

  public int getAndIncrement() {
    int seen = count.read();
    lock.lock();
    count.write(seen + 1);
    lock.unlock();
    return seen;
  }
}
