package dekker.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Waits for its turn with its flag up, which keeps the other thread out too. */
public class NeverBacksOff implements Lock {
  private final Memory memory;
  private final Register<Integer> turn;
  private final List<Register<Boolean>> flag;

  public NeverBacksOff(Memory memory, Register<Integer> turn) {
    this.memory = memory;
    this.turn = turn;
    this.flag = memory.perThread("flag", false);
  }

  @Override
  public void lock() {
    int me = memory.me();
    flag.get(me).write(true);
    if (!flag.get(1 - me).read()) {
      return;
    }
    memory.await(() -> turn.read() == me);
    memory.await(() -> !flag.get(1 - me).read());
  }

  @Override
  public void unlock() {
    turn.write(1 - memory.me());
    flag.get(memory.me()).write(false);
  }
}
