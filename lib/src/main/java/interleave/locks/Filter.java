package interleave.locks;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/**
 * A lock for n threads from atomic cells (Peterson, 1981). There are n - 1 levels to pass, and each
 * holds back one victim, so at most n - j threads get past level j. It is starvation-free, but a
 * waiting thread can be overtaken any number of times. A thread that runs alone takes O(n²) steps.
 */
public final class Filter implements Lock {
  private final Memory memory;
  private final List<Register<Integer>> level; // The level that each thread is trying to pass.
  private final List<Register<Integer>> victim; // The last thread to reach each level, from 1.

  /** A lock for all the memory's threads. */
  public Filter(Memory memory) {
    this.memory = memory;
    level = memory.perThread("level", 0);
    victim = memory.array("victim", memory.threads(), 0);
  }

  @Override
  public void lock() {
    int me = memory.me();
    for (int j = 1; j < memory.threads(); j++) {
      pass(me, j);
    }
    if (memory.threads() == 1) {
      memory.doorway(); // There was no level to mark it in.
    }
  }

  @Override
  public void unlock() {
    level.get(memory.me()).write(0);
  }

  private void pass(int me, int j) {
    level.get(me).write(j);
    victim.get(j).write(me);
    if (j == 1) {
      memory.doorway();
    }
    memory.await(() -> !anotherHasReached(me, j) || victim.get(j).read() != me);
  }

  private boolean anotherHasReached(int me, int j) {
    for (int k = 0; k < memory.threads(); k++) {
      if (k != me && level.get(k).read() >= j) {
        return true;
      }
    }
    return false;
  }
}
