package interleave.pitfalls;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/**
 * The Bakery lock without its tie-break. No mutual exclusion: two threads that choose at the same
 * time get equal labels, and neither waits for the other.
 */
public final class NoTieBakery implements Lock {
  private final Memory memory;
  private final List<Register<Boolean>> flag;
  private final List<Register<Integer>> label;

  /** Builds it on atomic cells. */
  public NoTieBakery(Memory memory) {
    this.memory = memory;
    flag = memory.perThread("flag", false);
    label = memory.perThread("label", 0);
  }

  @Override
  public void lock() {
    int me = memory.me();
    flag.get(me).write(true);
    int mine = highestLabel() + 1;
    label.get(me).write(mine);
    memory.doorway();
    for (int k = 0; k < memory.threads(); k++) {
      int other = k;
      if (other != me) {
        memory.await(() -> !flag.get(other).read() || !isAhead(other, mine));
      }
    }
  }

  @Override
  public void unlock() {
    flag.get(memory.me()).write(false);
  }

  private int highestLabel() {
    int highest = 0;
    for (Register<Integer> each : label) {
      highest = Math.max(highest, each.read());
    }
    return highest;
  }

  private boolean isAhead(int other, int mine) {
    int theirs = label.get(other).read();
    return theirs < mine; // Wrong: equal labels must be ordered too, by thread id.
  }
}
