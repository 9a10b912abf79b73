package dekker.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Looks for the other thread a few more times in every eighth call, so it is not always quick. */
public class PausesNowAndThen implements Lock {
  private final Memory memory;
  private final Register<Integer> turn;
  private final List<Register<Boolean>> flag;
  private final int[] calls = new int[2];

  public PausesNowAndThen(Memory memory, Register<Integer> turn) {
    this.memory = memory;
    this.turn = turn;
    this.flag = memory.perThread("flag", false);
  }

  @Override
  public void lock() {
    int me = memory.me();
    calls[me] = (calls[me] + 1) % 8;
    int looks = calls[me] == 0 ? 3 : 0;
    while (looks > 0 && !flag.get(1 - me).read()) {
      looks--;
    }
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
    turn.write(1 - memory.me());
    flag.get(memory.me()).write(false);
  }
}
