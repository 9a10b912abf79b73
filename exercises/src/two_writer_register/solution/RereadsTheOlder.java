package two_writer_register.solution;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.ArrayList;
import java.util.List;

/** Reads again only if the tags point at the slot that it read first. */
public class RereadsTheOlder implements Register<Integer> {
  private record Entry(int value, boolean tag) {
    @Override
    public String toString() {
      return value + " tag " + (tag ? 1 : 0);
    }
  }

  private final Memory memory;
  private final List<Register<Entry>> slots;

  public RereadsTheOlder(Memory memory, Cell<Integer> cell) {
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
    Entry first = slots.get(0).read();
    Entry second = slots.get(1).read();
    return first.tag() == second.tag() ? slots.get(0).read().value() : second.value();
  }

  @Override
  public void write(Integer value) {
    int me = memory.me();
    boolean other = slots.get(1 - me).read().tag();
    slots.get(me).write(new Entry(value, me == 0 ? other : !other));
  }
}
