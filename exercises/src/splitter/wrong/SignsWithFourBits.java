package splitter.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;

/** Signs with four bits of its id, so two threads can take each other's signature for their own. */
public class SignsWithFourBits {
  private final Memory memory;
  private final Register<Integer> last;
  private final Register<Boolean> closed;

  public SignsWithFourBits(Memory memory) {
    this.memory = memory;
    last = memory.atomic("last", -1);
    closed = memory.atomic("closed", false);
  }

  public String split() {
    last.write(memory.me() % 16);
    if (closed.read()) {
      return "right";
    }
    closed.write(true);
    return last.read() == memory.me() % 16 ? "stop" : "down";
  }
}
