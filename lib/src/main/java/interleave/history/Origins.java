package interleave.history;

import java.util.Arrays;
import java.util.OptionalInt;

/** The line of text that each event was read from. Only a reader adds to it. */
final class Origins {
  private long[] places = {};
  private int[] lines = {};
  private int size;

  void add(long place, int line) {
    if (size == places.length) {
      places = Arrays.copyOf(places, 2 * size + 16);
      lines = Arrays.copyOf(lines, places.length);
    }
    places[size] = place;
    lines[size++] = line;
  }

  OptionalInt lineOf(Call call) {
    return lineAt(call.start());
  }

  OptionalInt lineAt(long place) {
    for (int i = 0; i < size; i++) {
      if (places[i] == place) {
        return OptionalInt.of(lines[i]);
      }
    }
    return OptionalInt.empty();
  }
}
