package interleave.explore;

import java.util.Arrays;

/** A growing array of ints, also used as a stack. */
final class Ints {
  private int[] items = new int[16];
  private int size;

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size + (size >> 1));
    }
    items[size++] = item;
  }

  int get(int index) {
    return items[index];
  }

  int pop() {
    return items[--size];
  }

  int size() {
    return size;
  }
}
