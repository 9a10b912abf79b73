package monotonic_clock.wrong;

import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads until the copies agree, and so waits for a writer that has stalled. */
public class TriesAgain {
  private final Memory memory;
  private final int base;
  private final Register<Integer> highBefore;
  private final Register<Integer> low;
  private final Register<Integer> highAfter;
  private final Local<Integer> time;

  public TriesAgain(Memory memory, int base) {
    this.memory = memory;
    this.base = base;
    highBefore = digit(memory, "highBefore", base);
    low = digit(memory, "low", base);
    highAfter = digit(memory, "highAfter", base);
    time = memory.local("time", 0);
  }

  public void tick() {
    int now = time.get() + 1;
    time.set(now);
    highBefore.write(now / base);
    low.write(now % base);
    highAfter.write(now / base);
  }

  public int read() {
    return memory.retry(
        () -> {
          int finished = highAfter.read();
          int units = low.read();
          int begun = highBefore.read();
          return begun == finished ? Optional.of(begun * base + units) : Optional.empty();
        });
  }

  /** An atomic cell that starts at 0 and holds one digit. Only thread 0 may write it. */
  private static Register<Integer> digit(Memory memory, String name, int base) {
    List<Integer> range = IntStream.range(0, base).boxed().toList();
    return memory.atomic(memory.cell(name, 0).holding(range).writtenBy(0));
  }
}
