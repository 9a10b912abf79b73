package first_fix.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;

/** Keeps only eight bits of the count, so the numbers come round again after 255. */
public class CountsInAByte {
  private final Register<Integer> count;
  private final Lock lock;

  public CountsInAByte(Memory memory) {
    count = memory.atomic("count", 0);
    lock = memory.lock("lock");
  }

  public int getAndIncrement() {
    lock.lock();
    try {
      int seen = count.read();
      count.write((seen + 1) & 0xFF);
      return seen;
    } finally {
      lock.unlock();
    }
  }
}
