package four_slot_register.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Avoids the announced slot, but the announcement may come too late. */
public class TwoSlots implements Register<Integer> {
  private static final int READER = 0;
  private static final int WRITER = 1;

  private final List<Register<Integer>> slots;
  private final Register<Integer> latest;
  private final Register<Integer> reading;

  public TwoSlots(Memory memory, List<Register<Integer>> slots) {
    this.slots = slots;
    latest = bit(memory, "latest", WRITER);
    reading = bit(memory, "reading", READER);
  }

  @Override
  public Integer read() {
    int slot = latest.read();
    reading.write(slot);
    return slots.get(slot).read();
  }

  @Override
  public void write(Integer value) {
    int slot = 1 - reading.read();
    slots.get(slot).write(value);
    latest.write(slot);
  }

  private static Register<Integer> bit(Memory memory, String name, int writer) {
    return memory.atomic(memory.cell(name, 0).holding(List.of(0, 1)).writtenBy(writer));
  }
}
