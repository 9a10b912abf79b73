package repair_polite_lock.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Thread 1 backs off once and then stands firm, which is LockOne's deadlock again. */
public class BacksOffOnce implements Lock {
  private final Memory memory;
  private final List<Register<Boolean>> flag;

  public BacksOffOnce(Memory memory) {
    this.memory = memory;
    this.flag = memory.perThread("flag", false);
  }

  @Override
  public void lock() {
    int me = memory.me();
    if (me == 0) {
      flag.get(0).write(true);
      memory.await(() -> !flag.get(1).read());
      return;
    }
    flag.get(1).write(true);
    if (flag.get(0).read()) {
      flag.get(1).write(false);
      memory.await(() -> !flag.get(0).read());
      flag.get(1).write(true);
      memory.await(() -> !flag.get(0).read());
    }
  }

  @Override
  public void unlock() {
    flag.get(memory.me()).write(false);
  }
}
