package repair_polite_lock.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.Optional;

/** Thread 1 tries again at once, so thread 0 may find its flag up at every look. */
public class KeepsKnocking implements Lock {
  private final Memory memory;
  private final List<Register<Boolean>> flag;

  public KeepsKnocking(Memory memory) {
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
    memory.retry(
        () -> {
          flag.get(me).write(true);
          if (!flag.get(1 - me).read()) {
            return Optional.of(true);
          }
          flag.get(me).write(false);
          return Optional.empty();
        });
  }

  @Override
  public void unlock() {
    flag.get(memory.me()).write(false);
  }
}
