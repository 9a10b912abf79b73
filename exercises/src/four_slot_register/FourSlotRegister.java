package four_slot_register;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** An atomic register for one reader and one writer, from four safe slots and a few bits. */
public class FourSlotRegister implements Register<Integer> {
  private static final int READER = 0;
  private static final int WRITER = 1;

  private final List<Register<Integer>> slots;

  public FourSlotRegister(Memory memory, List<Register<Integer>> slots) {
    this.slots = slots;
    // Make your bits here, and keep them in final fields.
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
