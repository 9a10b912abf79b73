package repair_regular_bit.wrong;

import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Takes a reader's id for its place in the list, which holds only if readers come first. */
public class IndexedById implements Register<Boolean> {
  private final Memory memory;
  private final List<Register<Boolean>> copies;
  private final Local<Boolean> lastWritten;

  public IndexedById(Memory memory, Cell<Boolean> cell) {
    this.memory = memory;
    copies =
        cell.readers().stream()
            .map(i -> memory.safe(cell.part("copy[" + i + "]").readBy(i)))
            .toList();
    lastWritten = memory.local("lastWritten", cell.initial());
  }

  @Override
  public Boolean read() {
    return copies.get(memory.me()).read();
  }

  @Override
  public void write(Boolean value) {
    if (!value.equals(lastWritten.get())) {
      for (Register<Boolean> copy : copies) {
        copy.write(value);
      }
      lastWritten.set(value);
    }
  }
}
