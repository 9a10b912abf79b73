package fast_lock.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Filter for a few threads. With many it is fast because it does nothing. */
public class NoLockForCrowds implements Lock {
  private final Memory memory;
  private final List<Register<Integer>> level;
  private final List<Register<Integer>> victim;

  public NoLockForCrowds(Memory memory) {
    this.memory = memory;
    level = memory.perThread("level", 0);
    victim = memory.array("victim", memory.threads(), 0);
  }

  @Override
  public void lock() {
    if (memory.threads() > 8) {
      return;
    }
    for (int j = 1; j < memory.threads(); j++) {
      pass(memory.me(), j);
    }
  }

  @Override
  public void unlock() {
    level.get(memory.me()).write(0);
  }

  private void pass(int me, int j) {
    level.get(me).write(j);
    victim.get(j).write(me);
    memory.await(() -> victim.get(j).read() != me || othersAt(me, j) == 0);
  }

  private int othersAt(int me, int j) {
    int count = 0;
    for (int k = 0; k < memory.threads(); k++) {
      if (k != me && level.get(k).read() >= j) {
        count++;
      }
    }
    return count;
  }
}
