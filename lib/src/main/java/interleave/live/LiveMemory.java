package interleave.live;

import interleave.internal.Names;
import interleave.internal.model.Words;
import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import interleave.memory.RmwRegister;
import interleave.memory.Strength;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The memory of real threads. It is an error for any thread but its workers to use its cells. */
final class LiveMemory extends Memory {
  private final Settings settings;
  private final Map<Strength, Integer> cells = new EnumMap<>(Strength.class);
  private volatile Waits waits;

  LiveMemory(int threads, Settings settings) {
    super(threads);
    this.settings = settings;
    waits = new Waits(threads);
  }

  Waits waits() {
    return waits;
  }

  /** Forgets which threads have finished, before another run on the same cells. */
  void restart() {
    waits = new Waits(threads());
  }

  /** How many base cells of each strength have been made. */
  synchronized Map<Strength, Integer> cells() {
    Map<Strength, Integer> all = new EnumMap<>(Strength.class);
    for (Strength strength : Strength.values()) {
      all.put(strength, cells.getOrDefault(strength, 0));
    }
    return Collections.unmodifiableMap(all);
  }

  /** The calling thread, which is about to use the cell, local or method of this name. */
  Worker worker(String used) {
    if (Thread.currentThread() instanceof Worker worker && worker.memory == this) {
      return worker;
    }
    throw new MisuseException(
        used
            + " was used outside the experiment that it belongs to, where no thread has an id."
            + " A constructor only makes cells and gives them initial values. To make a call by"
            + " hand, build the object on threads.memory(), where threads = Threads.of(2), and"
            + " write threads.as(0, () -> ...).");
  }

  @Override
  public int me() {
    return worker("memory.me()").id;
  }

  @Override
  protected <T> Register<T> create(Strength strength, Cell<T> cell) {
    count(strength);
    if (settings.cells() == Settings.Cells.PLAIN) {
      return new LiveCell.Plain<>(this, cell);
    }
    return settings.cells() == Settings.Cells.FLICKERING && strength != Strength.ATOMIC
        ? new FlickeringCell<>(this, cell, strength, settings.windowNanos())
        : new LiveCell.Volatile<>(this, cell);
  }

  @Override
  public <T> RmwRegister<T> rmw(String name, T initial) {
    count(Strength.ATOMIC);
    return new LiveCell.Rmw<>(this, cell(name, initial));
  }

  @Override
  public <T> Local<T> local(String name, T initial) {
    List<T> values = new ArrayList<>(Collections.nCopies(threads(), initial));
    return new Local<>() {
      @Override
      public T get() {
        return values.get(worker(name).id);
      }

      @Override
      public void set(T value) {
        values.set(worker(name).id, value);
      }
    };
  }

  @Override
  public Lock lock(String name) {
    int free = -1;
    RmwRegister<Integer> holder = rmw(name, free);
    return new Lock() {
      @Override
      public void lock() {
        int me = worker(name).id;
        await(
            () -> {
              int before = holder.getAndUpdate(now -> now == free ? (Integer) me : now);
              if (before == me) {
                throw new MisuseException(
                    "%s locked %s, which it already holds. This lock is not reentrant."
                        .formatted(Names.described(me), name));
              }
              return before == free;
            });
      }

      @Override
      public void unlock() {
        int me = worker(name).id;
        if (!holder.compareAndSet(me, free)) {
          throw new MisuseException(
              Names.described(me) + " unlocked " + name + ", which it does not hold.");
        }
      }
    };
  }

  @Override
  public <T> T retry(Supplier<Optional<T>> attempt) {
    return waits.retry(worker("memory.await or memory.retry"), attempt);
  }

  @Override
  public void doorway() {
    worker("memory.doorway()").passDoorway();
  }

  private synchronized void count(Strength strength) {
    cells.merge(strength, 1, Integer::sum);
  }

  @Override
  public String toString() {
    return "A memory for " + Words.count(threads(), "thread") + ", with the cells " + cells();
  }
}
