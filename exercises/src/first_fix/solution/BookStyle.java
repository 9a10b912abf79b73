package first_fix.solution;

import interleave.memory.Memory;

/** The same repair with an ordinary field, and the lock that every Java object has. */
public class BookStyle {
  private int count;

  public BookStyle(Memory memory) {}

  public int getAndIncrement() {
    synchronized (this) {
      int seen = count;
      count = seen + 1;
      return seen;
    }
  }
}
