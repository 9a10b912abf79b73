package repair_polite_lock.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.ThreadID;
import java.util.List;

/** Thread 1 backs off only in its first ten calls, and then both stand firm. */
public class RunsOutOfManners implements Lock {
  private List<Register<Boolean>> flag;
  private int politeCalls = 10;

  public RunsOutOfManners(Memory memory) {
    flag = memory.perThread("flag", false);
  }

  @Override
  public void lock() {
    int i = ThreadID.get();
    int j = 1 - i;
    boolean polite = i == 1 && politeCalls-- > 0;
    flag.get(i).write(true);
    while (flag.get(j).read()) {
      if (polite) {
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
