package first_fix.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.ThreadID;
import java.util.ArrayList;
import java.util.List;

/** Has a lock for every eight threads, so threads of different groups still race. */
public class LockPerGroup {
  private final Register<Integer> count;
  private final List<Lock> locks = new ArrayList<>();

  public LockPerGroup(Memory memory) {
    count = memory.atomic("count", 0);
    for (int first = 0; first < memory.threads(); first += 8) {
      locks.add(memory.lock("lock" + first));
    }
  }

  public int getAndIncrement() {
    Lock lock = locks.get(ThreadID.get() / 8);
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
