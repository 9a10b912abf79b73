package repair_regular_bit.solution;

import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Remembers the value of each copy separately. */
public class MemoryPerCopy implements Register<Boolean> {
  private final Memory memory;
  private final List<Integer> readers;
  private final List<Register<Boolean>> copies;
  private final List<Local<Boolean>> lastWritten;

  public MemoryPerCopy(Memory memory, Cell<Boolean> cell) {
    this.memory = memory;
    readers = cell.readers();
    copies =
        readers.stream().map(i -> memory.safe(cell.part("copy[" + i + "]").readBy(i))).toList();
    lastWritten =
        readers.stream().map(i -> memory.local("lastWritten[" + i + "]", cell.initial())).toList();
  }

  @Override
  public Boolean read() {
    return copies.get(readers.indexOf(memory.me())).read();
  }

  @Override
  public void write(Boolean value) {
    for (int i = 0; i < copies.size(); i++) {
      if (!value.equals(lastWritten.get(i).get())) {
        copies.get(i).write(value);
        lastWritten.get(i).set(value);
      }
    }
  }
}
