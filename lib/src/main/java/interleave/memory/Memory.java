package interleave.memory;

import interleave.internal.IntRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * The shared memory that a construction is written against. The same class then runs on hardware,
 * on flickering cells and in the explorer.
 *
 * <p>Cells add what Java's own variables lack: safe and regular strength, named readers and
 * writers, and a count of steps on real threads. A class may mix them with ordinary fields, loops
 * and locks. Its constructor makes cells, but does not yet read or write them.
 *
 * <p>The library supplies the memories; this class is not meant to be extended elsewhere.
 */
public abstract class Memory {
  private final List<Integer> everyone;

  /** A memory for threads {@code 0} to {@code threads - 1}. */
  protected Memory(int threads) {
    everyone = new IntRange(threads);
  }

  /** The number of threads in the experiment. */
  public final int threads() {
    return everyone.size();
  }

  /** The calling thread's id, from 0. Pictures call the threads A, B, C and so on. */
  public abstract int me();

  /** Describes a register that every thread may read and write. */
  public final <T> Cell<T> cell(String name, T initial) {
    return Cell.of(name, initial, everyone, everyone);
  }

  /** Makes a safe cell, which needs a single writer and a range of values. */
  public final <T> Register<T> safe(Cell<T> cell) {
    cell.writer();
    if (cell.values().isEmpty()) {
      throw new MisuseException(
          "The safe cell %s needs a range to draw garbage from. Add holding(List.of(...))."
              .formatted(cell.name()));
    }
    return create(Strength.SAFE, cell);
  }

  /** Makes a regular cell, which needs a single writer. */
  public final <T> Register<T> regular(Cell<T> cell) {
    cell.writer();
    return create(Strength.REGULAR, cell);
  }

  /** Makes an atomic cell. */
  public final <T> Register<T> atomic(Cell<T> cell) {
    return create(Strength.ATOMIC, cell);
  }

  /** Makes an atomic cell that every thread may read and write. */
  public final <T> Register<T> atomic(String name, T initial) {
    return atomic(cell(name, initial));
  }

  /** Makes the atomic cells {@code name[0]}, {@code name[1]}, ..., open to every thread. */
  public final <T> List<Register<T>> array(String name, int length, T initial) {
    List<Register<T>> cells = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      cells.add(atomic(name + "[" + i + "]", initial));
    }
    return List.copyOf(cells);
  }

  /** Makes an atomic cell per thread: all may read {@code name[i]}, only thread i may write it. */
  public final <T> List<Register<T>> perThread(String name, T initial) {
    return perThread(name, initial, this::atomic);
  }

  /** Like {@link #perThread(String, Object)}, with registers from a factory. */
  public final <T> List<Register<T>> perThread(String name, T initial, RegisterFactory<T> factory) {
    List<Register<T>> cells = new ArrayList<>();
    for (int i = 0; i < threads(); i++) {
      cells.add(factory.create(cell(name + "[" + i + "]", initial).writtenBy(i)));
    }
    return List.copyOf(cells);
  }

  /**
   * Makes a cell with compare-and-set and its kin, open to every thread. It compares with {@code
   * equals}.
   */
  public abstract <T> RmwRegister<T> rmw(String name, T initial);

  /** Makes a variable private to each thread. */
  public abstract <T> Local<T> local(String name, T initial);

  /**
   * Makes a lock that gives mutual exclusion and freedom from deadlock, but no fairness. It spins,
   * and is not reentrant.
   */
  public abstract Lock lock(String name);

  /**
   * Spins until {@code condition} is true. Each evaluation reads its cells again, step by step. On
   * real threads it gives way to the others, as {@code retry} does.
   */
  public void await(BooleanSupplier condition) {
    retry(() -> condition.getAsBoolean() ? Optional.of(true) : Optional.empty());
  }

  /** Repeats {@code attempt} until it gives a value, and returns that value. May be nested. */
  public abstract <T> T retry(Supplier<Optional<T>> attempt);

  /** Marks the end of a lock's doorway, the part of {@code lock()} that never waits. */
  public abstract void doorway();

  /** Makes a base cell, which must enforce {@link Cell#checkRead} and {@link Cell#checkWrite}. */
  protected abstract <T> Register<T> create(Strength strength, Cell<T> cell);
}
