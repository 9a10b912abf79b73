package monotonic_clock;

import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.stream.IntStream;

/** A clock of two digits. Thread 0 ticks, and any thread reads. */
public class MonotonicClock {
  private final int base;
  private final Register<Integer> high;
  private final Register<Integer> low;
  private final Local<Integer> time;

  public MonotonicClock(Memory memory, int base) {
    this.base = base;
    high = digit(memory, "high", base);
    low = digit(memory, "low", base);
    time = memory.local("time", 0);
  }

  public void tick() {
    throw new UnsupportedOperationException("Write tick().");
  }

  public int read() {
    throw new UnsupportedOperationException("Write read().");
  }

  /** An atomic cell that starts at 0 and holds one digit. Only thread 0 may write it. */
  private static Register<Integer> digit(Memory memory, String name, int base) {
    List<Integer> range = IntStream.range(0, base).boxed().toList();
    return memory.atomic(memory.cell(name, 0).holding(range).writtenBy(0));
  }
}
