package monotonic_clock.wrong;

import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.stream.IntStream;

/** Reads each digit once, and can pair an old one with a new one. */
public class TwoDigits {
  private final int base;
  private final Register<Integer> high;
  private final Register<Integer> low;
  private final Local<Integer> time;

  public TwoDigits(Memory memory, int base) {
    this.base = base;
    high = digit(memory, "high", base);
    low = digit(memory, "low", base);
    time = memory.local("time", 0);
  }

  public void tick() {
    int now = time.get() + 1;
    time.set(now);
    low.write(now % base);
    high.write(now / base);
  }

  public int read() {
    return high.read() * base + low.read();
  }

  /** An atomic cell that starts at 0 and holds one digit. Only thread 0 may write it. */
  private static Register<Integer> digit(Memory memory, String name, int base) {
    List<Integer> range = IntStream.range(0, base).boxed().toList();
    return memory.atomic(memory.cell(name, 0).holding(range).writtenBy(0));
  }
}
