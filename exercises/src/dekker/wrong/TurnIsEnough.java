package dekker.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Takes the turn for permission, though the other thread may have passed the lowered flag. */
public class TurnIsEnough implements Lock {
  private final Memory memory;
  private final Register<Integer> turn;
  private final List<Register<Boolean>> flag;

  public TurnIsEnough(Memory memory, Register<Integer> turn) {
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
  }

  @Override
  public void unlock() {
    turn.write(1 - memory.me());
    flag.get(memory.me()).write(false);
  }
}
