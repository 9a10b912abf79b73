package dekker.wrong;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Takes turns strictly, so a thread that stays away keeps the other out. */
public class StrictTurns implements Lock {
  private final Memory memory;
  private final Register<Integer> turn;
  private final List<Register<Boolean>> flag;

  public StrictTurns(Memory memory, Register<Integer> turn) {
    this.memory = memory;
    this.turn = turn;
    this.flag = memory.perThread("flag", false);
  }

  @Override
  public void lock() {
    memory.await(() -> turn.read() == memory.me());
  }

  @Override
  public void unlock() {
    turn.write(1 - memory.me());
  }
}
