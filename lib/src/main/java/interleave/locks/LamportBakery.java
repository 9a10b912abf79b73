package interleave.locks;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RegisterFactory;
import java.util.List;

/**
 * The original bakery lock (Lamport, 1974): first come, first served, for n threads, from 2n
 * single-writer registers. Nobody compares numbers with a thread until it has finished choosing,
 * which is why safe registers are enough. A thread that runs alone takes O(n) steps. Numbers grow
 * for as long as the bakery is never empty.
 */
public final class LamportBakery implements Lock {
  private final Memory memory;
  private final List<Register<Boolean>> choosing;
  private final List<Register<Integer>> number; // 0 for a thread that is not in the bakery.

  /** Builds it on atomic cells. */
  public LamportBakery(Memory memory) {
    this(memory, memory::atomic, memory::atomic);
  }

  /** Builds it on other registers, which need only be safe. */
  public LamportBakery(
      Memory memory, RegisterFactory<Boolean> flags, RegisterFactory<Integer> numbers) {
    this.memory = memory;
    choosing = memory.perThread("choosing", false, flags);
    number = memory.perThread("number", 0, numbers);
  }

  @Override
  public void lock() {
    int me = memory.me();
    choosing.get(me).write(true);
    int mine = highestNumber() + 1;
    number.get(me).write(mine);
    choosing.get(me).write(false);
    memory.doorway();
    for (int k = 0; k < memory.threads(); k++) {
      int other = k;
      if (other != me) {
        memory.await(() -> !choosing.get(other).read());
        memory.await(() -> !isAhead(other, me, mine));
      }
    }
  }

  @Override
  public void unlock() {
    number.get(memory.me()).write(0);
  }

  private int highestNumber() {
    int highest = 0;
    for (Register<Integer> each : number) {
      highest = Math.max(highest, each.read());
    }
    return highest;
  }

  private boolean isAhead(int other, int me, int mine) {
    int theirs = number.get(other).read();
    return theirs != 0 && (theirs < mine || (theirs == mine && other < me));
  }
}
