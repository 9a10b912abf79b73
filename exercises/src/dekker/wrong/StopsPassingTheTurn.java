package dekker.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Hands the turn over only in its first twenty calls. After that a thread can wait for ever. */
public class StopsPassingTheTurn implements Lock {
  private final Memory memory;
  private final Register<Integer> turn;
  private final List<Register<Boolean>> flag;
  private final int[] handovers = new int[2];

  public StopsPassingTheTurn(Memory memory, Register<Integer> turn) {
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
    if (turn.read() != me) {
      flag.get(me).write(false);
      memory.await(() -> turn.read() == me);
      flag.get(me).write(true);
    }
    memory.await(() -> !flag.get(1 - me).read());
  }

  @Override
  public void unlock() {
    if (handovers[memory.me()] < 20) {
      handovers[memory.me()]++;
      turn.write(1 - memory.me());
    }
    flag.get(memory.me()).write(false);
  }
}
