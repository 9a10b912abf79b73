package repair_regular_bit.wrong;

import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Tells at most sixteen readers of a change. */
public class SixteenReaders implements Register<Boolean> {
  private final Memory memory;
  private final List<Integer> readers;
  private final List<Register<Boolean>> copies;
  private final Local<Boolean> lastWritten;

  public SixteenReaders(Memory memory, Cell<Boolean> cell) {
    this.memory = memory;
    readers = cell.readers();
    copies =
        readers.stream().map(i -> memory.safe(cell.part("copy[" + i + "]").readBy(i))).toList();
    lastWritten = memory.local("lastWritten", cell.initial());
  }

  @Override
  public Boolean read() {
    return copies.get(readers.indexOf(memory.me())).read();
  }

  @Override
  public void write(Boolean value) {
    if (!value.equals(lastWritten.get())) {
      for (int i = 0; i < Math.min(copies.size(), 16); i++) {
        copies.get(i).write(value);
      }
      lastWritten.set(value);
    }
  }
}
