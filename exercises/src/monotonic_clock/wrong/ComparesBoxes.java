package monotonic_clock.wrong;

import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.stream.IntStream;

/** Compares the copies of the high digit as objects, which differ from 128 up. */
public class ComparesBoxes {
  private final int base;
  private final Register<Integer> highBefore;
  private final Register<Integer> low;
  private final Register<Integer> highAfter;
  private final Local<Integer> time;

  public ComparesBoxes(Memory memory, int base) {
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

  @SuppressWarnings({"BoxedPrimitiveEquality", "ReferenceEquality"}) // The mistake.
  public int read() {
    Integer finished = highAfter.read();
    int units = low.read();
    Integer begun = highBefore.read();
    return begun == finished ? begun * base + units : begun * base;
  }

  /** An atomic cell that starts at 0 and holds one digit. Only thread 0 may write it. */
  private static Register<Integer> digit(Memory memory, String name, int base) {
    List<Integer> range = IntStream.range(0, base).boxed().toList();
    return memory.atomic(memory.cell(name, 0).holding(range).writtenBy(0));
  }
}
