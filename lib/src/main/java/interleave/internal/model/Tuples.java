package interleave.internal.model;

import java.util.Arrays;

/** Numbers int tuples densely from 0, giving equal tuples the same number. */
public final class Tuples {
  private int[][] tuples = new int[16][];
  private int[] table = new int[32];
  private int size;
  private long words;

  /** The number of the first {@code length} ints, which are copied if they are new. */
  public int id(int[] tuple, int length) {
    int mask = table.length - 1;
    int at = hash(tuple, length) & mask;
    for (int entry; (entry = table[at]) != 0; at = (at + 1) & mask) {
      if (same(tuples[entry - 1], tuple, length)) {
        return entry - 1;
      }
    }
    if (size == tuples.length) {
      tuples = Arrays.copyOf(tuples, 2 * size);
    }
    tuples[size] = Arrays.copyOf(tuple, length);
    table[at] = ++size;
    words += length + 10L;
    if (2 * size > table.length) {
      grow();
    }
    return size - 1;
  }

  /** The caller must not change it. */
  public int[] get(int id) {
    return tuples[id];
  }

  public int size() {
    return size;
  }

  public long bytes() {
    return 4 * words;
  }

  private static boolean same(int[] known, int[] tuple, int length) {
    if (known.length != length) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      if (known[i] != tuple[i]) {
        return false;
      }
    }
    return true;
  }

  private void grow() {
    table = new int[2 * table.length];
    int mask = table.length - 1;
    for (int id = 0; id < size; id++) {
      int at = hash(tuples[id], tuples[id].length) & mask;
      while (table[at] != 0) {
        at = (at + 1) & mask;
      }
      table[at] = id + 1;
    }
  }

  private static int hash(int[] tuple, int length) {
    int hash = length;
    for (int i = 0; i < length; i++) {
      hash = Integer.rotateLeft((hash + tuple[i]) * 0x9E3779B1, 15);
    }
    hash *= 0x85EBCA6B;
    return hash ^ (hash >>> 16);
  }
}
