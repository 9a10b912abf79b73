package four_slot_register.solution;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.ArrayList;
import java.util.List;

/** Simpson's four slots, as two pairs. The reader and the writer never meet in a slot. */
public class BookStyle implements Register<Integer> {
  private static final int READER = 0;
  private static final int WRITER = 1;

  private List<Register<Integer>> slots;
  private Register<Boolean> latest; // The pair that was written last.
  private Register<Boolean> reading; // The pair that the reader is in.
  private List<Register<Boolean>> fresh = new ArrayList<>(); // Each pair's newer slot.
  private boolean[] myFresh = new boolean[2]; // The writer's own copy of fresh.

  public BookStyle(Memory memory, List<Register<Integer>> slots) {
    this.slots = slots;
    latest = memory.atomic(memory.cell("latest", false).writtenBy(WRITER));
    reading = memory.atomic(memory.cell("reading", false).writtenBy(READER));
    for (int pair = 0; pair < 2; pair++) {
      fresh.add(memory.atomic(memory.cell("fresh[" + pair + "]", false).writtenBy(WRITER)));
    }
  }

  @Override
  public Integer read() {
    boolean pair = latest.read();
    reading.write(pair);
    boolean index = fresh.get(number(pair)).read();
    return slot(pair, index).read();
  }

  @Override
  public void write(Integer value) {
    boolean pair = !reading.read();
    boolean index = !myFresh[number(pair)];
    slot(pair, index).write(value);
    fresh.get(number(pair)).write(index);
    latest.write(pair);
    myFresh[number(pair)] = index;
  }

  private Register<Integer> slot(boolean pair, boolean index) {
    return slots.get(2 * number(pair) + number(index));
  }

  private static int number(boolean bit) {
    return bit ? 1 : 0;
  }
}
