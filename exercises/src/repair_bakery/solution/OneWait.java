package repair_bakery.solution;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.stream.IntStream;

/** Waits in a single loop that looks at every other thread. */
public class OneWait {
  /** Below every ticket, so a thread that is choosing counts as ahead. */
  private static final int CHOOSING = -1;

  private final Memory memory;
  private final List<Register<Integer>> number;

  public OneWait(Memory memory, List<Register<Integer>> number) {
    this.memory = memory;
    this.number = number;
  }

  /** The doorway. Its result is passed to awaitTurn. */
  public int takeTicket() {
    number.get(memory.me()).write(CHOOSING);
    int mine = highest() + 1;
    number.get(memory.me()).write(mine);
    return mine;
  }

  /** Returns when the caller may enter the critical section. */
  public void awaitTurn(int mine) {
    int me = memory.me();
    memory.await(
        () -> IntStream.range(0, memory.threads()).noneMatch(k -> k != me && isAhead(k, me, mine)));
  }

  public void unlock() {
    number.get(memory.me()).write(0);
  }

  private int highest() {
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
