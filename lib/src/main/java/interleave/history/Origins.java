package interleave.history;

import java.util.Arrays;
import java.util.OptionalInt;

/** The line of text that each call was read from. Only a reader adds to it. */
final class Origins {
  private long[] starts = {};
  private int[] lines = {};
  private int size;

  void add(long start, int line) {
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, 2 * size + 16);
      lines = Arrays.copyOf(lines, starts.length);
    }
    starts[size] = start;
    lines[size++] = line;
  }

  OptionalInt lineOf(Call call) {
    for (int i = 0; i < size; i++) {
      if (starts[i] == call.start()) {
        return OptionalInt.of(lines[i]);
      }
    }
    return OptionalInt.empty();
  }
}
