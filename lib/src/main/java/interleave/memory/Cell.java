package interleave.memory;

import interleave.internal.IntRange;
import interleave.internal.Names;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/**
 * Describes a register that is yet to be made: its name in traces, its initial value, who may read
 * and write it, and the values it can hold. Immutable. Start from {@link Memory#cell}, or from the
 * description that a construction was given, with {@link #part}.
 */
public final class Cell<T> {
  private static final List<Boolean> BOOLEANS = List.of(false, true);

  private final String name;
  private final T initial;
  private final List<Integer> readers;
  private final List<Integer> writers;
  private final List<T> values;
  private final boolean bounded;

  private Cell(
      String name,
      T initial,
      List<Integer> readers,
      List<Integer> writers,
      List<T> values,
      boolean bounded) {
    this.name = name;
    this.initial = initial;
    this.readers = readers;
    this.writers = writers;
    this.values = values;
    this.bounded = bounded;
  }

  @SuppressWarnings("unchecked") // T is Boolean where the cast is made.
  static <T> Cell<T> of(String name, T initial, List<Integer> readers, List<Integer> writers) {
    List<T> values = initial instanceof Boolean ? (List<T>) BOOLEANS : List.of();
    return new Cell<>(name, initial, readers, writers, values, !values.isEmpty());
  }

  /** Describes a register inside this one, with the same readers and writers until told others. */
  public <U> Cell<U> part(String partName, U partInitial) {
    return of(name + "." + partName, partInitial, readers, writers);
  }

  /** Describes a register inside this one that also has the same initial value and range. */
  public Cell<T> part(String partName) {
    return new Cell<>(name + "." + partName, initial, readers, writers, values, bounded);
  }

  /** Only these threads may read. */
  public Cell<T> readBy(int... threads) {
    return readBy(boxed(threads));
  }

  /** Only these threads may read. */
  public Cell<T> readBy(Collection<Integer> threads) {
    return new Cell<>(name, initial, ids(threads), writers, values, bounded);
  }

  /** Only these threads may write. */
  public Cell<T> writtenBy(int... threads) {
    return writtenBy(boxed(threads));
  }

  /** Only these threads may write. */
  public Cell<T> writtenBy(Collection<Integer> threads) {
    return new Cell<>(name, initial, readers, ids(threads), values, bounded);
  }

  /** Limits the register to these values; a safe cell draws its garbage from them. */
  public Cell<T> holding(List<T> range) {
    List<T> copy = IntRange.orCopyOf(range);
    if (initial == null || !copy.contains(initial)) {
      throw new MisuseException(
          name + " starts at " + initial + ", which is not in its range " + copy + ".");
    }
    return new Cell<>(name, initial, readers, writers, copy, true);
  }

  /**
   * For a safe cell that no range can bound, such as a bakery label: it may hold any value, and
   * draws its garbage from these. A verdict then covers only this garbage, and the old and new
   * values.
   */
  public Cell<T> flickering(List<T> garbage) {
    return new Cell<>(name, initial, readers, writers, List.copyOf(garbage), false);
  }

  /** The name shown in traces. */
  public String name() {
    return name;
  }

  /** The value before any write. */
  public T initial() {
    return initial;
  }

  /** The threads that may read, in increasing order. */
  public List<Integer> readers() {
    return readers;
  }

  /** The threads that may write, in increasing order. */
  public List<Integer> writers() {
    return writers;
  }

  /**
   * The values it can hold, or an empty list if any. Boolean cells know their two. After {@link
   * #flickering}, its garbage.
   */
  public List<T> values() {
    return values;
  }

  /** The only reader. A single-reader construction calls this to refuse a second one. */
  public int reader() {
    return only(readers, "reader", "read", "readBy");
  }

  /** The only writer. A single-writer construction calls this to refuse a second one. */
  public int writer() {
    return only(writers, "writer", "write", "writtenBy");
  }

  /** Refuses a read by a thread that is not one of the readers. */
  public void checkRead(int thread) {
    checkAllowed(thread, readers, "read");
  }

  /** Refuses a write by a thread that is not one of the writers, or of a value out of range. */
  public void checkWrite(int thread, T value) {
    checkAllowed(thread, writers, "write");
    if (bounded && (value == null || !values.contains(value))) {
      throw new MisuseException(
          "%s wrote %s to %s, which holds only %s."
              .formatted(Names.described(thread), value, name, range()));
    }
  }

  private String range() {
    return values.size() <= 8
        ? values.toString()
        : values.get(0) + " to " + values.get(values.size() - 1);
  }

  private void checkAllowed(int thread, List<Integer> allowed, String verb) {
    if (!allowed.contains(thread)) {
      throw new MisuseException(
          "%s tried to %s %s, which %s may %s."
              .formatted(
                  Names.described(thread),
                  verb,
                  name,
                  allowed.isEmpty() ? "no thread" : "only " + Names.listed(allowed),
                  verb));
    }
  }

  private int only(List<Integer> threads, String role, String verb, String method) {
    if (threads.size() != 1) {
      throw new MisuseException(
          "%s is a single-%s register, but %s may %s it. Let one thread %s it: %s(thread) on a cell."
              .formatted(name, role, Names.listed(threads), verb, verb, method));
    }
    return threads.get(0);
  }

  // The explorer interprets these for each cell, and a stream would be most of a constructor's
  // cost.
  private static List<Integer> boxed(int... threads) {
    return threads.length == 1 ? List.of(threads[0]) : Arrays.stream(threads).boxed().toList();
  }

  private List<Integer> ids(Collection<Integer> threads) {
    List<Integer> sorted = List.copyOf(threads.size() < 2 ? threads : new TreeSet<>(threads));
    if (!sorted.isEmpty() && sorted.get(0) < 0) {
      throw new MisuseException(name + " names thread " + sorted.get(0) + ", but ids start at 0.");
    }
    return sorted;
  }

  @Override
  public String toString() {
    return "%s = %s, read by %s, written by %s"
        .formatted(name, initial, Names.listed(readers), Names.listed(writers));
  }
}
