package interleave.internal.java.guest;

import interleave.internal.IntRange;
import interleave.memory.Cell;
import interleave.memory.Register;
import interleave.memory.RmwRegister;
import interleave.memory.Strength;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A base cell in the explorer. Its fields are read by the model of {@link Primitives}. */
public class ModelCell<T> implements Register<T> {
  /** The most values that a read of a safe cell is tried with. */
  public static final int MOST_GARBAGE = 1024;

  /** What a safe or regular cell holds while a write is open. */
  public record Writing(Object before, Object after) {}

  final Cell<T> cell;
  final Strength strength;
  final String name;

  /** Its place among the cells, or -1 if a call made it. */
  final int number;

  final boolean isLock;

  /** What else an overlapping read may return; null if that is too much to try. */
  final Object @Nullable [] garbage;

  volatile Object value;

  private final boolean weak;

  // A bit for each thread. Most accesses are allowed, and need not ask the description.
  private final int readers;
  private final int uncheckedWriters;

  ModelCell(Cell<T> cell, Strength strength, int number, boolean isLock) {
    this.cell = cell;
    this.strength = strength;
    this.number = number;
    this.isLock = isLock;
    name = cell.name();
    value = cell.initial();
    List<T> range = cell.values();
    garbage =
        strength != Strength.SAFE
            ? new Object[0]
            : range.size() > MOST_GARBAGE ? null : range.toArray();
    readers = bits(cell.readers());
    uncheckedWriters = range.isEmpty() ? bits(cell.writers()) : 0;
    weak = strength != Strength.ATOMIC;
  }

  private static int bits(List<Integer> threads) {
    if (threads instanceof IntRange && threads.size() < Integer.SIZE) {
      return (1 << threads.size()) - 1;
    }
    int bits = 0;
    for (int thread : threads) {
      bits |= thread < Integer.SIZE ? 1 << thread : 0;
    }
    return bits;
  }

  @Override
  public T read() {
    int me = ModelMemory.user(name);
    if ((readers >> me & 1) == 0) {
      cell.checkRead(me);
    }
    return Primitives.read(this);
  }

  @Override
  public void write(T written) {
    checkWrite(written);
    if (weak) {
      Primitives.begin(this, written);
      Primitives.end(this);
    } else {
      Primitives.write(this, written);
    }
  }

  final void checkWrite(T written) {
    int me = ModelMemory.user(name);
    if ((uncheckedWriters >> me & 1) == 0) {
      cell.checkWrite(me, written);
    }
  }

  static final class Rmw<T> extends ModelCell<T> implements RmwRegister<T> {
    Rmw(Cell<T> cell, int number, boolean isLock) {
      super(cell, Strength.ATOMIC, number, isLock);
    }

    @Override
    public T getAndUpdate(UnaryOperator<T> change) {
      ModelMemory.user(name);
      T before = Primitives.open(this);
      T after = before;
      try {
        after = change.apply(before);
        checkWrite(after);
      } finally {
        Primitives.close(this, after);
      }
      return before;
    }
  }
}
