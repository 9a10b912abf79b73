package two_writer_register.wrong;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.ArrayList;
import java.util.List;

/** Keeps the tags that each reader saw in a table, which has room for four threads. */
public class FourReaders implements Register<Integer> {
  private record Entry(int value, boolean tag) {
    @Override
    public String toString() {
      return value + " tag " + (tag ? 1 : 0);
    }
  }

  private final Memory memory;
  private final List<Register<Entry>> slots;
  private final boolean[][] seen = new boolean[4][2];

  public FourReaders(Memory memory, Cell<Integer> cell) {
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
    boolean[] tags = seen[memory.me()];
    tags[0] = slots.get(0).read().tag();
    tags[1] = slots.get(1).read().tag();
    return slots.get(tags[0] == tags[1] ? 0 : 1).read().value();
  }

  @Override
  public void write(Integer value) {
    int me = memory.me();
    boolean other = slots.get(1 - me).read().tag();
    slots.get(me).write(new Entry(value, me == 0 ? other : !other));
  }
}
