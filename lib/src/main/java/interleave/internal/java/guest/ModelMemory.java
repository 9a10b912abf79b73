package interleave.internal.java.guest;

import interleave.internal.Names;
import interleave.internal.model.Scene;
import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import interleave.memory.RmwRegister;
import interleave.memory.Strength;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The memory of an explored construction. A factory uses it natively to make cells, which are then
 * copied into the explorer along with the construction, and all calls are interpreted.
 */
public final class ModelMemory extends Memory {
  static final String FREE = Scene.FREE;

  /** Those made before the first step, in order. */
  private final List<ModelCell<?>> cells = new ArrayList<>();

  private final List<String> holders;

  private boolean fixed;

  public ModelMemory(int threads) {
    super(threads);
    holders = Names.threads(threads).stream().map(name -> "held by " + name).toList();
  }

  /** From now on, a call may make no cell. */
  public void fixCells() {
    fixed = true;
  }

  /** The cells made so far, without the locks. */
  public Cell<?>[] descriptions() {
    return cells.stream()
        .filter(made -> !made.isLock)
        .map(made -> made.cell)
        .toArray(Cell<?>[]::new);
  }

  /** If the object is a bare cell or lock of this memory, what to call it. */
  public @Nullable String nameOf(Object object) {
    if (object instanceof ModelCell<?> cell) {
      return cell.strength.name().toLowerCase(Locale.ROOT) + " cell";
    }
    return object instanceof SpinLock ? "memory.lock" : null;
  }

  /** The calling thread, which is about to use what has this name. */
  static int user(String used) {
    int thread = Primitives.thread();
    if (thread < 0) {
      throw new MisuseException(
          used
              + " was used in the constructor, where no thread is running yet. Give a cell or"
              + " local its first value when you make it.");
    }
    return thread;
  }

  @Override
  public int me() {
    return user("memory.me()");
  }

  @Override
  protected <T> Register<T> create(Strength strength, Cell<T> cell) {
    return kept(new ModelCell<>(cell, strength, number(), false));
  }

  @Override
  public <T> RmwRegister<T> rmw(String name, T initial) {
    return kept(new ModelCell.Rmw<>(cell(name, initial), number(), false));
  }

  @Override
  public Lock lock(String name) {
    return new SpinLock(kept(new ModelCell.Rmw<>(cell(name, FREE), number(), true)), name);
  }

  private int number() {
    return Primitives.thread() < 0 ? cells.size() : -1;
  }

  private <C extends ModelCell<?>> C kept(C cell) {
    if (Primitives.thread() < 0) {
      cells.add(cell);
    } else if (fixed) {
      throw new MisuseException(
          cell.name + " is made during a call. Make cells and locks in the constructor.");
    }
    return cell;
  }

  @Override
  public <T> Local<T> local(String name, T initial) {
    return new Local<>() {
      @Override
      public T get() {
        user(name);
        return Primitives.local(this, initial);
      }

      @Override
      public void set(T value) {
        user(name);
        Primitives.setLocal(this, initial, value);
      }
    };
  }

  @Override
  public void await(BooleanSupplier condition) {
    user("await");
    for (Primitives.attempt(); !condition.getAsBoolean(); Primitives.attempt()) {
      Primitives.failed();
    }
  }

  @Override
  public <T> T retry(Supplier<Optional<T>> attempt) {
    user("retry");
    while (true) {
      Primitives.attempt();
      Optional<T> value = attempt.get();
      if (value.isPresent()) {
        return value.get();
      }
      Primitives.failed();
    }
  }

  @Override
  public void doorway() {
    user("memory.doorway()");
    Primitives.doorway();
  }

  private final class SpinLock implements Lock {
    private final ModelCell<String> holder;
    private final String name;

    SpinLock(ModelCell<String> holder, String name) {
      this.holder = holder;
      this.name = name;
    }

    @Override
    public void lock() {
      String mine = holders.get(user(name));
      String before;
      do {
        before = Primitives.open(holder);
        Primitives.close(holder, before.equals(FREE) ? mine : before);
        if (before.equals(mine)) {
          Primitives.refuse(
              "locks " + name + ", which it already holds. This lock is not reentrant.");
        }
      } while (!before.equals(FREE));
    }

    @Override
    public void unlock() {
      String mine = holders.get(user(name));
      if (!Primitives.open(holder).equals(mine)) {
        Primitives.refuse("unlocks " + name + ", which it does not hold.");
      }
      Primitives.close(holder, FREE);
    }
  }
}
