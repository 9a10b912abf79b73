package interleave.locks;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RegisterFactory;
import java.util.List;

/**
 * A first-come-first-served lock for n threads, from 2n single-writer atomic registers: take a
 * label above all that you see, then wait for everyone with an earlier one. This is Herlihy and
 * Shavit's form (chapter 2) of {@link LamportBakery}. A thread that runs alone takes O(n) steps.
 * Labels grow without bound.
 */
public final class Bakery implements Lock {
  private final Memory memory;
  private final List<Register<Boolean>> flag;
  private final List<Register<Integer>> label;

  /** Builds it on atomic cells. */
  public Bakery(Memory memory) {
    this(memory, memory::atomic, memory::atomic);
  }

  /** Builds it on other registers. Safe ones are not enough. */
  public Bakery(Memory memory, RegisterFactory<Boolean> flags, RegisterFactory<Integer> labels) {
    this.memory = memory;
    flag = memory.perThread("flag", false, flags);
    label = memory.perThread("label", 0, labels);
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
