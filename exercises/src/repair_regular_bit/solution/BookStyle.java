package repair_regular_bit.solution;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.ThreadID;
import java.util.List;

/** A table with a safe bit for each reader, which is written only when the value changes. */
public class BookStyle implements Register<Boolean> {
  private List<Integer> readers;
  private Register<Boolean>[] table;
  private boolean last; // Only the writer uses it.

  @SuppressWarnings("unchecked") // Java cannot make an array of a generic type.
  public BookStyle(Memory memory, Cell<Boolean> cell) {
    readers = cell.readers();
    table = (Register<Boolean>[]) new Register<?>[memory.threads()];
    for (int reader : readers) {
      table[reader] = memory.safe(cell.part("table[" + reader + "]").readBy(reader));
    }
    last = cell.initial();
  }

  @Override
  public Boolean read() {
    return table[ThreadID.get()].read();
  }

  @Override
  public void write(Boolean value) {
    // During a change, both answers that a safe bit can give are right.
    if (value != last) {
      for (int reader : readers) {
        table[reader].write(value);
      }
      last = value;
    }
  }
}
