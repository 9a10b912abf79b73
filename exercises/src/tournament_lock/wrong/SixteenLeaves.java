package tournament_lock.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Has no more than 16 leaves, so two threads can start on the same side of a match. */
public class SixteenLeaves implements Lock {
  private final Memory memory;
  private final List<Register<Boolean>> flag; // By position: p and p ^ 1 meet in match p / 2.
  private final List<Register<Integer>> victim; // By match. The final is match 1.

  public SixteenLeaves(Memory memory) {
    this.memory = memory;
    flag = memory.array("flag", 2 * memory.threads(), false);
    victim = memory.array("victim", memory.threads(), 0);
  }

  @Override
  public void lock() {
    for (int position = leaf(); position > 1; position /= 2) {
      win(position);
    }
  }

  @Override
  public void unlock() {
    release(leaf());
  }

  private int leaf() {
    return Math.min(16, memory.threads()) + memory.me() % 16;
  }

  private void win(int position) {
    int side = position % 2;
    flag.get(position).write(true);
    victim.get(position / 2).write(side);
    memory.await(() -> !flag.get(position ^ 1).read() || victim.get(position / 2).read() != side);
  }

  private void release(int position) {
    if (position > 1) {
      release(position / 2);
      flag.get(position).write(false);
    }
  }
}
