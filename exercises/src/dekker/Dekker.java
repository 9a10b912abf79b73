package dekker;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** A lock for threads 0 and 1, in which only unlock() writes turn. */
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
    // Wait with memory.await(() -> condition). Your id is memory.me().
    throw new UnsupportedOperationException("Write lock().");
  }

  @Override
  public void unlock() {
    throw new UnsupportedOperationException("Write unlock().");
  }
}
