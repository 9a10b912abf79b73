package first_fix.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;

/** Checks the count with ==, which tells equal Integer objects apart from 128 up. */
public class ComparesBoxes {
  private final Register<Integer> count;
  private final Lock lock;

  public ComparesBoxes(Memory memory) {
    count = memory.atomic("count", 0);
    lock = memory.lock("lock");
  }

  public int getAndIncrement() {
    while (true) {
      int seen = count.read();
      if (advance(seen)) {
        return seen;
      }
    }
  }

  @SuppressWarnings({"BoxedPrimitiveEquality", "ReferenceEquality"}) // The mistake.
  private boolean advance(Integer seen) {
    lock.lock();
    try {
      if (count.read() != seen) {
        return false;
      }
      count.write(seen + 1);
      return true;
    } finally {
      lock.unlock();
    }
  }
}
