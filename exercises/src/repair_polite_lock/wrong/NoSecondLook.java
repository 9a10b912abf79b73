package repair_polite_lock.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** After waiting, thread 1 raises its flag and enters without looking again. */
public class NoSecondLook implements Lock {
  private final Memory memory;
  private final List<Register<Boolean>> flag;

  public NoSecondLook(Memory memory) {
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
    }
  }

  @Override
  public void unlock() {
    flag.get(memory.me()).write(false);
  }
}
