package binary_safe_register.wrong;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.ThreadID;
import java.util.ArrayList;
import java.util.List;

/** Safe, but keeps a copy of the bits for each reader, which shows only if there are several. */
public class BitsPerReader implements Register<Integer> {
  private final int values;
  private final List<Integer> readers;
  private final List<List<Register<Boolean>>> copies = new ArrayList<>();

  public BitsPerReader(Memory memory, Cell<Integer> cell) {
    values = cell.values().size();
    readers = cell.readers();
    for (int reader : readers) {
      List<Register<Boolean>> bits = new ArrayList<>();
      for (int i = 0; 1 << i < values; i++) {
        bits.add(memory.safe(cell.part("bit[" + reader + "][" + i + "]", false).readBy(reader)));
      }
      copies.add(bits);
    }
  }

  @Override
  public Integer read() {
    List<Register<Boolean>> bits = copies.get(readers.indexOf(ThreadID.get()));
    int value = 0;
    for (int i = 0; i < bits.size(); i++) {
      if (bits.get(i).read()) {
        value += 1 << i;
      }
    }
    return Math.min(value, values - 1);
  }

  @Override
  public void write(Integer value) {
    for (List<Register<Boolean>> bits : copies) {
      for (int i = 0; i < bits.size(); i++) {
        bits.get(i).write(((value >> i) & 1) == 1);
      }
    }
  }
}
