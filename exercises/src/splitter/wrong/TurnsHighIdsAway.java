package splitter.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;

/** Sends the threads from 20 up to the right, even one that is alone. */
public class TurnsHighIdsAway {
  private final Memory memory;
  private final Register<Integer> last;
  private final Register<Boolean> closed;

  public TurnsHighIdsAway(Memory memory) {
    this.memory = memory;
    last = memory.atomic("last", -1);
    closed = memory.atomic("closed", false);
  }

  public String split() {
    if (memory.me() >= 20) {
      return "right";
    }
    last.write(memory.me());
    if (closed.read()) {
      return "right";
    }
    closed.write(true);
    return last.read() == memory.me() ? "stop" : "down";
  }
}
