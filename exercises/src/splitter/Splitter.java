package splitter;

import interleave.memory.Memory;

/** Tells each caller "stop", "right" or "down", without making it wait. */
public class Splitter {
  private final Memory memory;

  public Splitter(Memory memory) {
    this.memory = memory;
    // Make your cells here, and keep them in final fields.
  }

  public String split() {
    // Your id is memory.me().
    throw new UnsupportedOperationException("Write split().");
  }
}
