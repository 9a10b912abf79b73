package splitter.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;

/** Two threads pass the door, and each then signs and finds its own id. */
public class SignsAfterTheDoor {
  private final Memory memory;
  private final Register<Integer> last;
  private final Register<Boolean> closed;

  public SignsAfterTheDoor(Memory memory) {
    this.memory = memory;
    last = memory.atomic("last", -1);
    closed = memory.atomic("closed", false);
  }

  public String split() {
    if (closed.read()) {
      return "right";
    }
    closed.write(true);
    last.write(memory.me());
    return last.read() == memory.me() ? "stop" : "down";
  }
}
