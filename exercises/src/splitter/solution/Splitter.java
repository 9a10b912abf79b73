package splitter.solution;

import interleave.memory.Memory;
import interleave.memory.Register;

/** Whoever writes its id after a thread has found its own still there finds the door closed. */
public class Splitter {
  private final Memory memory;
  private final Register<Integer> last;
  private final Register<Boolean> closed;

  public Splitter(Memory memory) {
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
    return last.read() == memory.me() ? "stop" : "down";
  }
}
