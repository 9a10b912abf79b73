package fast_lock.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.Optional;

/** Waits only for the flags of the first 16 threads. */
public class WaitsForSixteenFlags implements Lock {
  private static final int OPEN = -1;

  private final Memory memory;
  private final Register<Integer> last;
  private final Register<Integer> door;
  private final List<Register<Boolean>> busy;

  public WaitsForSixteenFlags(Memory memory) {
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
    door.write(OPEN);
    busy.get(memory.me()).write(false);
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
    for (Register<Boolean> each : busy.subList(0, Math.min(16, busy.size()))) {
      memory.await(() -> !each.read());
    }
    return door.read() == me;
  }
}
