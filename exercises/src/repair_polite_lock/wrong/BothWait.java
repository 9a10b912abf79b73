package repair_polite_lock.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.Optional;

/** Both wait after backing off, but they still do so in step. */
public class BothWait implements Lock {
  private final Memory memory;
  private final List<Register<Boolean>> flag;

  public BothWait(Memory memory) {
    this.memory = memory;
    this.flag = memory.perThread("flag", false);
  }

  @Override
  public void lock() {
    int me = memory.me();
    memory.retry(
        () -> {
          flag.get(me).write(true);
          if (!flag.get(1 - me).read()) {
            return Optional.of(true);
          }
          flag.get(me).write(false);
          memory.await(() -> !flag.get(1 - me).read());
          return Optional.empty();
        });
  }

  @Override
  public void unlock() {
    flag.get(memory.me()).write(false);
  }
}
