package monotonic_clock.solution;

import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.stream.IntStream;

/** The low digit runs up and down in turn, so a tick changes one cell and two cells suffice. */
public class GrayCode {
  private final int base;
  private final Register<Integer> high;
  private final Register<Integer> low;
  private final Local<Integer> time;

  public GrayCode(Memory memory, int base) {
    this.base = base;
    high = digit(memory, "high", base);
    low = digit(memory, "low", base);
    time = memory.local("time", 0);
  }

  public void tick() {
    int now = time.get() + 1;
    time.set(now);
    if (now % base == 0) {
      high.write(now / base);
    } else {
      low.write((now / base) % 2 == 0 ? now % base : base - 1 - now % base);
    }
  }

  public int read() {
    int before = high.read();
    int units = low.read();
    int after = high.read();
    if (before != after) {
      return after * base;
    }
    return after * base + (after % 2 == 0 ? units : base - 1 - units);
  }

  /** An atomic cell that starts at 0 and holds one digit. Only thread 0 may write it. */
  private static Register<Integer> digit(Memory memory, String name, int base) {
    List<Integer> range = IntStream.range(0, base).boxed().toList();
    return memory.atomic(memory.cell(name, 0).holding(range).writtenBy(0));
  }
}
