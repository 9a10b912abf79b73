package fast_lock.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.Optional;

/** Reads every flag when the lock changes hands, so only its last owner is fast. */
public class FastForOneOwner implements Lock {
  private static final int OPEN = -1;

  private final Memory memory;
  private final Register<Integer> last;
  private final Register<Integer> door;
  private final List<Register<Boolean>> busy;
  private final Register<Integer> owner;

  public FastForOneOwner(Memory memory) {
    this.memory = memory;
    last = memory.atomic("last", 0);
    door = memory.atomic("door", OPEN);
    busy = memory.perThread("busy", false);
    owner = memory.atomic("owner", OPEN);
  }

  @Override
  public void lock() {
    int before = owner.read();
    if (before != OPEN && before != memory.me()) {
      busy.forEach(Register::read);
    }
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
    owner.write(memory.me());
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
    for (Register<Boolean> each : busy) {
      memory.await(() -> !each.read());
    }
    return door.read() == me;
  }
}
