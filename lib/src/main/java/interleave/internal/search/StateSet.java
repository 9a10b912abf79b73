package interleave.internal.search;

import interleave.internal.model.Budget;
import interleave.internal.model.Move;
import java.util.Arrays;

/**
 * The states seen so far, numbered in order of discovery and packed into a few longs each. A field
 * gets only the bits it needs; when a value outgrows them, all states are packed again.
 */
final class StateSet {
  /** How states are packed: no field straddles two words. */
  private static final class Layout {
    final int[] width;
    final int[] word;
    final int[] shift;
    final int words;

    Layout(int[] width) {
      this.width = width;
      word = new int[width.length];
      shift = new int[width.length];
      int current = 0;
      int used = 0;
      for (int field = 0; field < width.length; field++) {
        if (used + width[field] > Long.SIZE) {
          current++;
          used = 0;
        }
        word[field] = current;
        shift[field] = used;
        used += width[field];
      }
      words = current + 1;
    }

    void unpack(long[] data, int index, int[] state) {
      int base = index * words;
      for (int field = 0; field < state.length; field++) {
        state[field] = (int) ((data[base + word[field]] >>> shift[field]) & mask(field));
      }
    }

    void set(long[] packed, int field, int value) {
      int at = word[field];
      packed[at] = (packed[at] & ~(mask(field) << shift[field])) | ((long) value << shift[field]);
    }

    private long mask(int field) {
      return (1L << width[field]) - 1;
    }
  }

  private Layout layout;
  private long[] data;
  private long[] scratch;
  private int size;

  /** Open addressing. An entry is a state's hash above its number plus one, or 0 if free. */
  private long[] table = new long[1 << 10];

  /** A set holding {@code first} as state 0. Fields start with the given numbers of bits. */
  StateSet(int[] widths, int[] first) {
    for (int field = 0; field < first.length; field++) {
      widths[field] = Math.max(widths[field], bits(first[field]));
    }
    layout = new Layout(widths);
    data = new long[256 * layout.words];
    scratch = new long[layout.words];
    pack(first);
    insert();
  }

  int size() {
    return size;
  }

  /** The heap this takes, counting the copies made while it grows. */
  long bytes() {
    return 20L * data.length + 20L * table.length;
  }

  void load(int index, int[] state) {
    layout.unpack(data, index, state);
  }

  /** The number of the state that follows state {@code from}; the next free number if it is new. */
  int add(int from, Move move, int monitor) {
    int last = layout.width.length - 1;
    fit(move.actor(), move.to().id());
    fit(last, monitor);
    if (move.field() >= 0) {
      fit(move.field(), move.content());
    }
    int words = layout.words;
    for (int i = 0; i < words; i++) {
      scratch[i] = data[from * words + i];
    }
    layout.set(scratch, move.actor(), move.to().id());
    layout.set(scratch, last, monitor);
    if (move.field() >= 0) {
      layout.set(scratch, move.field(), move.content());
    }
    return insert();
  }

  /** The same for any change: {@code before} is state {@code from}, unpacked. */
  int add(int from, int[] before, int[] after) {
    for (int field = 0; field < after.length; field++) {
      fit(field, after[field]);
    }
    System.arraycopy(data, from * layout.words, scratch, 0, layout.words);
    for (int field = 0; field < after.length; field++) {
      if (after[field] != before[field]) {
        layout.set(scratch, field, after[field]);
      }
    }
    return insert();
  }

  private int insert() {
    long mixed = 0;
    for (long word : scratch) {
      mixed = (mixed ^ word) * 0x9E3779B97F4A7C15L;
      mixed ^= mixed >>> 29;
    }
    int hash = (int) ((mixed * 0xBF58476D1CE4E5B9L) >>> 32);
    int mask = table.length - 1;
    int at = hash & mask;
    for (long entry; (entry = table[at]) != 0; at = (at + 1) & mask) {
      if ((int) (entry >>> 32) == hash && matches((int) entry - 1)) {
        return (int) entry - 1;
      }
    }
    int words = scratch.length;
    if ((size + 1L) * words > data.length) {
      data = Arrays.copyOf(data, length((size + 1L + size / 2) * words));
    }
    System.arraycopy(scratch, 0, data, size * words, words);
    table[at] = ((long) hash << 32) | ++size;
    if (size > table.length / 8 * 5) {
      growTable();
    }
    return size - 1;
  }

  private boolean matches(int index) {
    for (int i = 0; i < scratch.length; i++) {
      if (data[index * scratch.length + i] != scratch[i]) {
        return false;
      }
    }
    return true;
  }

  private void growTable() {
    long[] old = table;
    table = new long[length(2L * old.length)];
    int mask = table.length - 1;
    for (long entry : old) {
      if (entry != 0) {
        int at = (int) (entry >>> 32) & mask;
        while (table[at] != 0) {
          at = (at + 1) & mask;
        }
        table[at] = entry;
      }
    }
  }

  private void fit(int field, int value) {
    if (value >>> layout.width[field] != 0) {
      widen(field, value);
    }
  }

  private void widen(int field, int value) {
    Layout old = layout;
    long[] oldData = data;
    int count = size;
    int[] widths = old.width.clone();
    widths[field] = Math.min(Integer.SIZE - 1, bits(value) + 2);
    layout = new Layout(widths);
    data = new long[length((long) oldData.length / old.words * layout.words)];
    scratch = new long[layout.words];
    Arrays.fill(table, 0);
    size = 0;
    int[] state = new int[widths.length];
    for (int index = 0; index < count; index++) {
      old.unpack(oldData, index, state);
      pack(state);
      insert();
    }
  }

  private void pack(int[] state) {
    for (int field = 0; field < state.length; field++) {
      layout.set(scratch, field, state[field]);
    }
  }

  private static int bits(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(value);
  }

  private static int length(long wanted) {
    if (wanted > 1 << 30) {
      throw new Budget.Spent(Budget.MEMORY);
    }
    return (int) wanted;
  }
}
