package interleave.internal.model;

import java.util.Arrays;

/** A growing array of ints, also used as a stack. */
public final class Ints {
  private int[] items = new int[16];
  private int size;

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size + (size >> 1));
    }
    items[size++] = item;
  }

  public int get(int index) {
    return items[index];
  }

  public int pop() {
    return items[--size];
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  public int size() {
    return size;
  }
}
