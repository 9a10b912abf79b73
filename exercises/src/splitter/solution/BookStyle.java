package splitter.solution;

import interleave.memory.Memory;
import interleave.memory.ThreadID;

/** The same splitter with two volatile fields. */
public class BookStyle {
  private volatile int last = -1;
  private volatile boolean closed;

  public BookStyle(Memory memory) {}

  public String split() {
    int i = ThreadID.get();
    last = i;
    if (closed) {
      return "right";
    }
    closed = true;
    if (last == i) {
      return "stop"; // Whoever signs from now on finds the door closed.
    }
    return "down";
  }
}
