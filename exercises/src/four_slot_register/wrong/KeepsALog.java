package four_slot_register.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Notes the slot of each write in a table, which is full after 256 of them. */
public class KeepsALog implements Register<Integer> {
  private static final int READER = 0;
  private static final int WRITER = 1;

  private final List<Register<Integer>> slots;
  private final Register<Integer> latest;
  private final Register<Integer> reading;
  private final List<Register<Integer>> freshest;
  private final int[] log = new int[256];
  private int writes;

  public KeepsALog(Memory memory, List<Register<Integer>> slots) {
    this.slots = slots;
    latest = bit(memory, "latest", WRITER);
    reading = bit(memory, "reading", READER);
    freshest = List.of(bit(memory, "freshest[0]", WRITER), bit(memory, "freshest[1]", WRITER));
  }

  @Override
  public Integer read() {
    int pair = latest.read();
    reading.write(pair);
    int index = freshest.get(pair).read();
    return slots.get(2 * pair + index).read();
  }

  @Override
  public void write(Integer value) {
    int pair = 1 - reading.read();
    int index = 1 - freshest.get(pair).read();
    slots.get(2 * pair + index).write(value);
    freshest.get(pair).write(index);
    latest.write(pair);
    log[writes++] = 2 * pair + index;
  }

  private static Register<Integer> bit(Memory memory, String name, int writer) {
    return memory.atomic(memory.cell(name, 0).holding(List.of(0, 1)).writtenBy(writer));
  }
}
