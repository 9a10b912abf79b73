package max_register;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Remembers the largest of the values 0 to m - 1 that any thread has written. */
public class MaxRegister {
  private final List<Register<Boolean>> bits;

  public MaxRegister(Memory memory, int m) {
    bits = memory.array("bit", m, false);
  }

  public void writeMax(int value) {
    throw new UnsupportedOperationException("Write writeMax().");
  }

  public int readMax() {
    throw new UnsupportedOperationException("Write readMax().");
  }
}
