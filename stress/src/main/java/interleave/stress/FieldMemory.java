package interleave.stress;

import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RmwRegister;
import interleave.memory.Strength;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A hardware memory for the threads that jcstress owns. A cell is one volatile field, and nothing
 * is recorded or checked, so that the processor sees only the accesses of the construction.
 */
final class FieldMemory extends Memory {
  private static final ThreadLocal<int[]> ID = ThreadLocal.withInitial(() -> new int[1]);
  private static final int SPINS = 100;

  FieldMemory(int threads) {
    super(threads);
  }

  /** The calling actor is thread {@code id} from now on. */
  static void actAs(int id) {
    ID.get()[0] = id;
  }

  @Override
  public int me() {
    return ID.get()[0];
  }

  @Override
  protected <T> Register<T> create(Strength strength, Cell<T> cell) {
    return new VolatileField<>(cell);
  }

  @Override
  public <T> Local<T> local(String name, T initial) {
    List<T> values = new ArrayList<>(Collections.nCopies(threads(), initial));
    return new Local<>() {
      @Override
      public T get() {
        return values.get(me());
      }

      @Override
      public void set(T value) {
        values.set(me(), value);
      }
    };
  }

  @Override
  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the yield.
  public <T> T retry(Supplier<Optional<T>> attempt) {
    for (int failures = 0; ; failures++) {
      Optional<T> result = attempt.get();
      if (result.isPresent()) {
        return result.get();
      }
      if (failures > SPINS) {
        Thread.yield();
      }
    }
  }

  @Override
  public void doorway() {}

  @Override
  public <T> RmwRegister<T> rmw(String name, T initial) {
    throw onlyReadsAndWrites(name);
  }

  @Override
  public Lock lock(String name) {
    throw onlyReadsAndWrites(name);
  }

  private static UnsupportedOperationException onlyReadsAndWrites(String name) {
    return new UnsupportedOperationException(
        "The stress tests are of constructions from reads and writes, but "
            + name
            + " needs more.");
  }

  private static final class VolatileField<T> implements Register<T> {
    private volatile T value;

    VolatileField(Cell<T> cell) {
      value = cell.initial();
    }

    @Override
    public T read() {
      return value;
    }

    @Override
    public void write(T newValue) {
      value = newValue;
    }
  }
}
