package monotonic_clock.wrong;

import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.ThreadID;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps a copy of the high digit for each reader, which is too many cells from four threads up. */
public class CopyPerReader {
  private final int base;
  private final Register<Integer> highBefore;
  private final Register<Integer> low;
  private final List<Register<Integer>> highAfter;
  private final Local<Integer> time;

  public CopyPerReader(Memory memory, int base) {
    this.base = base;
    highBefore = digit(memory, "highBefore", base);
    low = digit(memory, "low", base);
    highAfter =
        IntStream.range(0, Math.max(1, memory.threads() - 1))
            .mapToObj(i -> digit(memory, "highAfter[" + i + "]", base))
            .toList();
    time = memory.local("time", 0);
  }

  public void tick() {
    int now = time.get() + 1;
    time.set(now);
    highBefore.write(now / base);
    low.write(now % base);
    if (now % base == 0) {
      highAfter.forEach(copy -> copy.write(now / base));
    }
  }

  public int read() {
    int finished = highAfter.get(ThreadID.get() % highAfter.size()).read();
    int units = low.read();
    int begun = highBefore.read();
    return begun == finished ? begun * base + units : begun * base;
  }

  /** An atomic cell that starts at 0 and holds one digit. Only thread 0 may write it. */
  private static Register<Integer> digit(Memory memory, String name, int base) {
    List<Integer> range = IntStream.range(0, base).boxed().toList();
    return memory.atomic(memory.cell(name, 0).holding(range).writtenBy(0));
  }
}
