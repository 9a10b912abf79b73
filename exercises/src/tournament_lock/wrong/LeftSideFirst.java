package tournament_lock.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.Optional;

/** The right side always gives way, so it can starve. */
public class LeftSideFirst implements Lock {
  private final Memory memory;
  private final List<Register<Boolean>> flag; // By position: p and p ^ 1 meet in match p / 2.

  public LeftSideFirst(Memory memory) {
    this.memory = memory;
    flag = memory.array("flag", 2 * memory.threads(), false);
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
    return memory.threads() + memory.me();
  }

  private void win(int position) {
    int side = position % 2;
    Register<Boolean> mine = flag.get(position);
    Register<Boolean> theirs = flag.get(position ^ 1);
    memory.retry(
        () -> {
          mine.write(true);
          if (side == 1 && theirs.read()) {
            mine.write(false);
            memory.await(() -> !theirs.read());
            return Optional.empty();
          }
          return Optional.of(true);
        });
    if (side == 0) {
      memory.await(() -> !theirs.read());
    }
  }

  private void release(int position) {
    if (position > 1) {
      release(position / 2);
      flag.get(position).write(false);
    }
  }
}
