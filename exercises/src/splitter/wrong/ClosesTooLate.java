package splitter.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;

/** Checks its id before it closes the door, so a second thread can do the same. */
public class ClosesTooLate {
  private final Memory memory;
  private final Register<Integer> last;
  private final Register<Boolean> closed;

  public ClosesTooLate(Memory memory) {
    this.memory = memory;
    last = memory.atomic("last", -1);
    closed = memory.atomic("closed", false);
  }

  public String split() {
    last.write(memory.me());
    if (closed.read()) {
      return "right";
    }
    boolean mine = last.read() == memory.me();
    closed.write(true);
    return mine ? "stop" : "down";
  }
}
