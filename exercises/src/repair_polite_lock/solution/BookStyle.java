package repair_polite_lock.solution;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.ThreadID;
import java.util.List;

/** The same repair with plain loops. Only thread 1 is polite. */
public class BookStyle implements Lock {
  private List<Register<Boolean>> flag;

  public BookStyle(Memory memory) {
    flag = memory.perThread("flag", false);
  }

  @Override
  public void lock() {
    int i = ThreadID.get();
    int j = 1 - i;
    flag.get(i).write(true);
    while (flag.get(j).read()) {
      if (i == 1) {
        flag.get(i).write(false);
        while (flag.get(j).read()) {} // Stay back until thread 0 has left.
        flag.get(i).write(true);
      }
    }
  }

  @Override
  public void unlock() {
    flag.get(ThreadID.get()).write(false);
  }
}
