package splitter.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;

/** Signs with the last digit of its id, which threads 5 and 25 share. */
public class SignsWithOneDigit {
  private final Memory memory;
  private final Register<Integer> last;
  private final Register<Boolean> closed;

  public SignsWithOneDigit(Memory memory) {
    this.memory = memory;
    last = memory.atomic("last", -1);
    closed = memory.atomic("closed", false);
  }

  public String split() {
    last.write(memory.me() % 10);
    if (closed.read()) {
      return "right";
    }
    closed.write(true);
    return last.read() == memory.me() % 10 ? "stop" : "down";
  }
}
