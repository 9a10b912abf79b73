package fast_lock.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.Optional;

/** Lowers its flag before it opens the door, and so opens it behind the next thread. */
public class LowersFlagFirst implements Lock {
  private static final int OPEN = -1;

  private final Memory memory;
  private final Register<Integer> last;
  private final Register<Integer> door;
  private final List<Register<Boolean>> busy;

  public LowersFlagFirst(Memory memory) {
    this.memory = memory;
    last = memory.atomic("last", 0);
    door = memory.atomic("door", OPEN);
    busy = memory.perThread("busy", false);
  }

  @Override
  public void lock() {
    memory.retry(
        () -> {
          if (attempt(memory.me())) {
            return Optional.of(true);
          }
          memory.await(() -> door.read() == OPEN);
          return Optional.empty();
        });
  }

  @Override
  public void unlock() {
    busy.get(memory.me()).write(false);
    door.write(OPEN);
  }

  private boolean attempt(int me) {
    busy.get(me).write(true);
    last.write(me);
    if (door.read() != OPEN) {
      busy.get(me).write(false);
      return false;
    }
    door.write(me);
    if (last.read() == me) {
      return true;
    }
    busy.get(me).write(false);
    for (Register<Boolean> each : busy) {
      memory.await(() -> !each.read());
    }
    return door.read() == me;
  }
}
