package repair_regular_bit.wrong;

import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.Optional;

/** Does not know the first value, so lets the first write through, change or not. */
public class FirstWriteAlways implements Register<Boolean> {
  private final Memory memory;
  private final List<Integer> readers;
  private final List<Register<Boolean>> copies;
  private final Local<Optional<Boolean>> lastWritten;

  public FirstWriteAlways(Memory memory, Cell<Boolean> cell) {
    this.memory = memory;
    readers = cell.readers();
    copies =
        readers.stream().map(i -> memory.safe(cell.part("copy[" + i + "]").readBy(i))).toList();
    lastWritten = memory.local("lastWritten", Optional.empty());
  }

  @Override
  public Boolean read() {
    return copies.get(readers.indexOf(memory.me())).read();
  }

  @Override
  public void write(Boolean value) {
    if (!Optional.of(value).equals(lastWritten.get())) {
      for (Register<Boolean> copy : copies) {
        copy.write(value);
      }
      lastWritten.set(Optional.of(value));
    }
  }
}
