package repair_mrsw.wrong;

import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.registers.Stamped;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Takes the largest value for the newest. */
public class LargestValue implements Register<Integer> {
  private final Memory memory;
  private final int readers;
  private final Local<Long> lastStamp;

  /**
   * Reader j's inbox. Its entry i is written by reader i, for i below j, and entry j by the writer.
   */
  private final List<List<Register<Stamped<Integer>>>> inbox;

  public LargestValue(Memory memory, Cell<Integer> cell) {
    this.memory = memory;
    readers = cell.readers().size();
    lastStamp = memory.local("lastStamp", 0L);
    inbox = IntStream.range(0, readers).mapToObj(j -> inboxOf(memory, cell, j)).toList();
  }

  @Override
  public Integer read() {
    int me = memory.me();
    Stamped<Integer> newest = inbox.get(me).get(me).read();
    for (int i = 0; i < me; i++) {
      Stamped<Integer> news = inbox.get(me).get(i).read();
      newest = news.value() > newest.value() ? news : newest;
    }
    for (int j = me + 1; j < readers; j++) {
      inbox.get(j).get(me).write(newest);
    }
    return newest.value();
  }

  @Override
  public void write(Integer value) {
    lastStamp.set(lastStamp.get() + 1);
    for (int j = 0; j < readers; j++) {
      inbox.get(j).get(j).write(new Stamped<>(lastStamp.get(), value));
    }
  }

  private static List<Register<Stamped<Integer>>> inboxOf(
      Memory memory, Cell<Integer> cell, int j) {
    List<Register<Stamped<Integer>>> entries = new ArrayList<>();
    for (int i = 0; i <= j; i++) {
      Cell<Stamped<Integer>> entry =
          cell.part("inbox[" + j + "][" + i + "]", Stamped.initial(cell.initial()));
      entries.add(memory.atomic(entry.writtenBy(i == j ? cell.writer() : i).readBy(j)));
    }
    return List.copyOf(entries);
  }
}
