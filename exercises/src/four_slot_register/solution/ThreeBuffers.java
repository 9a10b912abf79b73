package four_slot_register.solution;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** After Peterson (1983): the reader may meet garbage, but can tell, and has a spare copy. */
public class ThreeBuffers implements Register<Integer> {
  private static final int READER = 0;
  private static final int WRITER = 1;

  private final List<Register<Integer>> slots;
  private final Register<Integer> asked;
  private final Register<Integer> served;
  private final Register<Integer> busy;
  private final Register<Integer> parity;

  public ThreeBuffers(Memory memory, List<Register<Integer>> slots) {
    this.slots = slots;
    asked = bit(memory, "asked", READER);
    served = bit(memory, "served", WRITER);
    busy = bit(memory, "busy", WRITER);
    parity = bit(memory, "parity", WRITER);
  }

  @Override
  public Integer read() {
    int ticket = 1 - served.read();
    asked.write(ticket);
    int busyBefore = busy.read();
    int before = parity.read();
    int first = slots.get(0).read();
    int busyAfter = busy.read();
    int after = parity.read();
    int second = slots.get(1).read();
    if (served.read() == ticket) {
      return slots.get(2).read();
    }
    return busyBefore == 1 || busyAfter == 1 || before != after ? second : first;
  }

  @Override
  public void write(Integer value) {
    busy.write(1);
    slots.get(0).write(value);
    parity.write(1 - parity.read());
    busy.write(0);
    int ticket = asked.read();
    if (served.read() != ticket) {
      slots.get(2).write(value);
      served.write(ticket);
    }
    slots.get(1).write(value);
  }

  private static Register<Integer> bit(Memory memory, String name, int writer) {
    return memory.atomic(memory.cell(name, 0).holding(List.of(0, 1)).writtenBy(writer));
  }
}
