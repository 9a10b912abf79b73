package dekker.solution;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Dekker's lock. A thread backs off at most once: its turn, once given, stays until it leaves. */
public class Dekker implements Lock {
  private final Memory memory;
  private final Register<Integer> turn;
  private final List<Register<Boolean>> flag;

  public Dekker(Memory memory, Register<Integer> turn) {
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
    turn.write(1 - memory.me());
    flag.get(memory.me()).write(false);
  }
}
