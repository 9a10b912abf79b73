package l_exclusion.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Overlooks the threads with ids from 16 up. */
public class CountsSixteenThreads implements Lock {
  private final Memory memory;
  private final int room;
  private final List<Register<Integer>> level;
  private final List<Register<Integer>> victim;

  public CountsSixteenThreads(Memory memory, int room) {
    this.memory = memory;
    this.room = room;
    level = memory.perThread("level", 0);
    victim = memory.array("victim", memory.threads(), 0);
  }

  @Override
  public void lock() {
    for (int j = 1; j <= memory.threads() - room; j++) {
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
    memory.await(() -> victim.get(j).read() != me || othersAt(me, j) < room);
  }

  private int othersAt(int me, int j) {
    int count = 0;
    for (int k = 0; k < Math.min(16, memory.threads()); k++) {
      if (k != me && level.get(k).read() >= j) {
        count++;
      }
    }
    return count;
  }
}
