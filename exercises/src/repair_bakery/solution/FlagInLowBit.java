package repair_bakery.solution;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Keeps the Bakery's flag and label in one cell: twice the label, plus 1 while the flag is up. */
public class FlagInLowBit {
  private final Memory memory;
  private final List<Register<Integer>> number;

  public FlagInLowBit(Memory memory, List<Register<Integer>> number) {
    this.memory = memory;
    this.number = number;
  }

  /** The doorway. Its result is passed to awaitTurn. */
  public int takeTicket() {
    Register<Integer> own = number.get(memory.me());
    own.write(own.read() + 1);
    int mine = highest() + 1;
    own.write(2 * mine + 1);
    return mine;
  }

  /** Returns when the caller may enter the critical section. */
  public void awaitTurn(int mine) {
    int me = memory.me();
    for (int k = 0; k < memory.threads(); k++) {
      int other = k;
      if (other != me) {
        memory.await(() -> !isAhead(other, me, mine));
      }
    }
  }

  public void unlock() {
    Register<Integer> own = number.get(memory.me());
    own.write(own.read() - 1);
  }

  private int highest() {
    int highest = 0;
    for (Register<Integer> each : number) {
      highest = Math.max(highest, each.read() / 2);
    }
    return highest;
  }

  private boolean isAhead(int other, int me, int mine) {
    int both = number.get(other).read();
    int theirs = both / 2;
    return both % 2 == 1 && (theirs < mine || (theirs == mine && other < me));
  }
}
