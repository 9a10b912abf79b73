package tournament_lock.solution;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/**
 * Halves the range of ids at each match, names the victim by id, and reads both cells in each wait.
 */
public class Halves implements Lock {
  private final Memory memory;
  private final List<Register<Boolean>> left;
  private final List<Register<Boolean>> right;
  private final List<Register<Integer>> victim;

  public Halves(Memory memory) {
    this.memory = memory;
    left = memory.array("left", memory.threads(), false);
    right = memory.array("right", memory.threads(), false);
    victim = memory.array("victim", memory.threads(), -1);
  }

  @Override
  public void lock() {
    win(0, memory.threads());
  }

  @Override
  public void unlock() {
    int low = 0;
    int high = memory.threads();
    while (high - low > 1) {
      int middle = (low + high) / 2;
      if (memory.me() < middle) {
        left.get(middle).write(false);
        high = middle;
      } else {
        right.get(middle).write(false);
        low = middle;
      }
    }
  }

  private void win(int low, int high) {
    if (high - low == 1) {
      return;
    }
    int me = memory.me();
    int middle = (low + high) / 2;
    boolean onLeft = me < middle;
    win(onLeft ? low : middle, onLeft ? middle : high);
    (onLeft ? left : right).get(middle).write(true);
    victim.get(middle).write(me);
    memory.await(
        () -> {
          boolean yielding = victim.get(middle).read() == me;
          boolean contested = (onLeft ? right : left).get(middle).read();
          return !(yielding && contested);
        });
  }
}
