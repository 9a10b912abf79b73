package first_fix.solution;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;

/** The lock keeps other threads away from the count between the read and the write. */
public class FirstFix {
  private final Register<Integer> count;
  private final Lock lock;

  public FirstFix(Memory memory) {
    count = memory.atomic("count", 0);
    lock = memory.lock("lock");
  }

  public int getAndIncrement() {
    lock.lock();
    try {
      int seen = count.read();
      count.write(seen + 1);
      return seen;
    } finally {
      lock.unlock();
    }
  }
}
