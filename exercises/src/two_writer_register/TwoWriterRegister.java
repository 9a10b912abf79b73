package two_writer_register;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.ArrayList;
import java.util.List;

/** An atomic register that threads 0 and 1 write, from a value and a tag bit for each. */
public class TwoWriterRegister implements Register<Integer> {
  private record Entry(int value, boolean tag) {
    @Override
    public String toString() {
      return value + " tag " + (tag ? 1 : 0);
    }
  }

  private final Memory memory;
  private final List<Register<Entry>> slots;

  public TwoWriterRegister(Memory memory, Cell<Integer> cell) {
    this.memory = memory;
    List<Entry> range = new ArrayList<>();
    for (int value : cell.values()) {
      range.add(new Entry(value, false));
      range.add(new Entry(value, true));
    }
    Entry first = new Entry(0, false);
    slots =
        List.of(
            memory.atomic(cell.part("slot[0]", first).holding(range).writtenBy(0)),
            memory.atomic(cell.part("slot[1]", first).holding(range).writtenBy(1)));
  }

  @Override
  public Integer read() {
    throw new UnsupportedOperationException("Write read().");
  }

  @Override
  public void write(Integer value) {
    // Your id, 0 or 1, is memory.me().
    throw new UnsupportedOperationException("Write write().");
  }
}
