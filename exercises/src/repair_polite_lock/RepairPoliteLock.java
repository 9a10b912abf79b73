package repair_polite_lock;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.Optional;

/** A lock for threads 0 and 1, in which both can back off for ever. Repair it. */
public class RepairPoliteLock implements Lock {
  private final Memory memory;
  private final List<Register<Boolean>> flag;

  public RepairPoliteLock(Memory memory) {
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
          return Optional.empty();
        });
  }

  @Override
  public void unlock() {
    flag.get(memory.me()).write(false);
  }
}
