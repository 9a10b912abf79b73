package two_writer_register.solution;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.ThreadID;
import java.util.ArrayList;
import java.util.List;

/** Bloom's register: the sum of the two tags, modulo 2, names the slot with the current value. */
public class BookStyle implements Register<Integer> {
  private record Entry(int value, int tag) {}

  private List<Register<Entry>> slot = new ArrayList<>();

  public BookStyle(Memory memory, Cell<Integer> cell) {
    List<Entry> range = new ArrayList<>();
    for (int value = 0; value < cell.values().size(); value++) {
      range.add(new Entry(value, 0));
      range.add(new Entry(value, 1));
    }
    for (int i = 0; i < 2; i++) {
      Cell<Entry> part = cell.part("slot[" + i + "]", new Entry(0, 0));
      slot.add(memory.atomic(part.holding(range).writtenBy(i)));
    }
  }

  @Override
  public Integer read() {
    int tag0 = slot.get(0).read().tag();
    int tag1 = slot.get(1).read().tag();
    // Read the slot again: the value that came with its tag may have been replaced since.
    return slot.get((tag0 + tag1) % 2).read().value();
  }

  @Override
  public void write(Integer value) {
    int i = ThreadID.get();
    int j = 1 - i;
    int tag = (i + slot.get(j).read().tag()) % 2; // Makes the sum i.
    slot.get(i).write(new Entry(value, tag));
  }
}
