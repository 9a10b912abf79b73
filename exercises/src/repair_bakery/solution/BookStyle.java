package repair_bakery.solution;

import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.ThreadID;
import java.util.List;

/** The same repair with plain loops, and the two waits of Lamport's Bakery. */
public class BookStyle {
  private static final int CHOOSING = -1;

  private int n;
  private List<Register<Integer>> number;

  public BookStyle(Memory memory, List<Register<Integer>> number) {
    n = memory.threads();
    this.number = number;
  }

  /** The doorway. It reads each number once, since its owner may leave before a second look. */
  public int takeTicket() {
    int i = ThreadID.get();
    number.get(i).write(CHOOSING);
    int max = 0;
    for (int k = 0; k < n; k++) {
      max = Math.max(max, number.get(k).read());
    }
    int mine = max + 1;
    number.get(i).write(mine);
    return mine;
  }

  public void awaitTurn(int mine) {
    int i = ThreadID.get();
    for (int k = 0; k < n; k++) {
      int theirs = number.get(k).read();
      while (theirs == CHOOSING) {
        theirs = number.get(k).read();
      }
      // Wait while (theirs, k) comes before (mine, i).
      while (theirs > 0 && (theirs < mine || (theirs == mine && k < i))) {
        theirs = number.get(k).read();
      }
    }
  }

  public void unlock() {
    number.get(ThreadID.get()).write(0);
  }
}
