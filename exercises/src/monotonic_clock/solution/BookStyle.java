package monotonic_clock.solution;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.ArrayList;
import java.util.List;

/** After Lamport: two copies of the high digit, written and read in opposite orders. */
public class BookStyle {
  private int base;
  private Register<Integer> begun; // The high digit, changed at the start of a carry.
  private Register<Integer> low;
  private Register<Integer> done; // The high digit, changed at the end of a carry.
  private int time; // Only thread 0 uses it.

  public BookStyle(Memory memory, int base) {
    this.base = base;
    List<Integer> digits = new ArrayList<>();
    for (int digit = 0; digit < base; digit++) {
      digits.add(digit);
    }
    begun = memory.atomic(memory.cell("begun", 0).holding(digits).writtenBy(0));
    low = memory.atomic(memory.cell("low", 0).holding(digits).writtenBy(0));
    done = memory.atomic(memory.cell("done", 0).holding(digits).writtenBy(0));
  }

  public void tick() {
    time++;
    if (time % base == 0) {
      begun.write(time / base);
      low.write(0);
      done.write(time / base);
    } else {
      low.write(time % base);
    }
  }

  public int read() {
    int before = done.read();
    int units = low.read();
    int after = begun.read();
    if (before != after) {
      return after * base; // A carry overlapped this read, and the clock showed its result.
    }
    return after * base + units;
  }
}
