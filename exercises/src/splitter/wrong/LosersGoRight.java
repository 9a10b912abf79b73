package splitter.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;

/** Sends everyone who does not stop the same way. */
public class LosersGoRight {
  private final Memory memory;
  private final Register<Integer> last;
  private final Register<Boolean> closed;

  public LosersGoRight(Memory memory) {
    this.memory = memory;
    last = memory.atomic("last", -1);
    closed = memory.atomic("closed", false);
  }

  public String split() {
    last.write(memory.me());
    if (closed.read()) {
      return "right";
    }
    closed.write(true);
    return last.read() == memory.me() ? "stop" : "right";
  }
}
