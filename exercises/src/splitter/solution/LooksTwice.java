package splitter.solution;

import interleave.memory.Memory;
import interleave.memory.Register;

/** Looks at the door before it signs as well, and swaps the two directions. */
public class LooksTwice {
  private final Memory memory;
  private final Register<Integer> last;
  private final Register<Boolean> closed;

  public LooksTwice(Memory memory) {
    this.memory = memory;
    last = memory.atomic("last", -1);
    closed = memory.atomic("closed", false);
  }

  public String split() {
    if (closed.read()) {
      return "down";
    }
    last.write(memory.me());
    if (closed.read()) {
      return "down";
    }
    closed.write(true);
    return last.read() == memory.me() ? "stop" : "right";
  }
}
