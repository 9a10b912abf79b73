package binary_safe_register;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;

/** A safe register of the values 0 to m - 1, from as few safe bits as possible. */
public class BinarySafeRegister implements Register<Integer> {
  private final int values;

  public BinarySafeRegister(Memory memory, Cell<Integer> cell) {
    values = cell.values().size();
    // Make your bits here, and keep them in a final List<Register<Boolean>>.
  }

  @Override
  public Integer read() {
    throw new UnsupportedOperationException("Write read().");
  }

  @Override
  public void write(Integer value) {
    throw new UnsupportedOperationException("Write write().");
  }
}
