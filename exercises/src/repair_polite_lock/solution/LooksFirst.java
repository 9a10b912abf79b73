package repair_polite_lock.solution;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Thread 1 has priority, and thread 0 looks before it raises its flag. */
public class LooksFirst implements Lock {
  private final Memory memory;
  private final List<Register<Boolean>> flag;

  public LooksFirst(Memory memory) {
    this.memory = memory;
    this.flag = memory.perThread("flag", false);
  }

  @Override
  public void lock() {
    int me = memory.me();
    if (me == 1) {
      flag.get(1).write(true);
      memory.await(() -> !flag.get(0).read());
      return;
    }
    while (true) {
      memory.await(() -> !flag.get(1).read());
      flag.get(0).write(true);
      if (!flag.get(1).read()) {
        return;
      }
      flag.get(0).write(false);
    }
  }

  @Override
  public void unlock() {
    flag.get(memory.me()).write(false);
  }
}
