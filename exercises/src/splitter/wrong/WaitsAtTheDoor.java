package splitter.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;

/** A thread that finds the door closed never returns. */
public class WaitsAtTheDoor {
  private final Memory memory;
  private final Register<Integer> last;
  private final Register<Boolean> closed;

  public WaitsAtTheDoor(Memory memory) {
    this.memory = memory;
    last = memory.atomic("last", -1);
    closed = memory.atomic("closed", false);
  }

  public String split() {
    last.write(memory.me());
    memory.await(() -> !closed.read());
    closed.write(true);
    return last.read() == memory.me() ? "stop" : "down";
  }
}
