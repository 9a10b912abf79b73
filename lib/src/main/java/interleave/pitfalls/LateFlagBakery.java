package interleave.pitfalls;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/**
 * The Bakery lock with the flag raised after the label is taken. No mutual exclusion: a thread that
 * is still choosing is invisible, so another enters, and the first then turns up with a label that
 * wins.
 */
public final class LateFlagBakery implements Lock {
  private final Memory memory;
  private final List<Register<Boolean>> flag;
  private final List<Register<Integer>> label;

  /** Builds it on atomic cells. */
  public LateFlagBakery(Memory memory) {
    this.memory = memory;
    flag = memory.perThread("flag", false);
    label = memory.perThread("label", 0);
  }

  @Override
  public void lock() {
    int me = memory.me();
    int mine = highestLabel() + 1;
    label.get(me).write(mine);
    flag.get(me).write(true); // Wrong: this must come before the labels are read.
    memory.doorway();
    for (int k = 0; k < memory.threads(); k++) {
      int other = k;
      if (other != me) {
        memory.await(() -> !flag.get(other).read() || !isAhead(other, me, mine));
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

  private boolean isAhead(int other, int me, int mine) {
    int theirs = label.get(other).read();
    return theirs < mine || (theirs == mine && other < me);
  }
}
