package repair_regular_bit.wrong;

import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Lets every hundredth write through, change or not. */
public class RefreshesNowAndThen implements Register<Boolean> {
  private final Memory memory;
  private final List<Integer> readers;
  private final List<Register<Boolean>> copies;
  private final Local<Boolean> lastWritten;
  private int writes;

  public RefreshesNowAndThen(Memory memory, Cell<Boolean> cell) {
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
    writes++;
    if (!value.equals(lastWritten.get()) || writes % 100 == 0) {
      for (Register<Boolean> copy : copies) {
        copy.write(value);
      }
      lastWritten.set(value);
    }
  }
}
