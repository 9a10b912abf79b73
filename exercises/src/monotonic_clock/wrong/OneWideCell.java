package monotonic_clock.wrong;

import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps the whole time in one cell, which is wider than a digit. */
public class OneWideCell {
  private final int base;
  private final Register<Integer> whole;
  private final Local<Integer> time;

  public OneWideCell(Memory memory, int base) {
    this.base = base;
    whole = digit(memory, "whole", base * base);
    time = memory.local("time", 0);
  }

  public void tick() {
    int now = time.get() + 1;
    time.set(now);
    whole.write(now);
  }

  public int read() {
    return whole.read();
  }

  /** An atomic cell that starts at 0 and holds one digit. Only thread 0 may write it. */
  private static Register<Integer> digit(Memory memory, String name, int base) {
    List<Integer> range = IntStream.range(0, base).boxed().toList();
    return memory.atomic(memory.cell(name, 0).holding(range).writtenBy(0));
  }
}
