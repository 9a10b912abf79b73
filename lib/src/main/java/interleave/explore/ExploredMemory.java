package interleave.explore;

import interleave.explore.Access.Kind;
import interleave.internal.Names;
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
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A memory that stores nothing: it passes each access on to the replay in progress. */
final class ExploredMemory extends Memory implements Provided {
  static final String FREE = "free";

  final List<Slot> slots = new ArrayList<>();
  final List<Values> locals = new ArrayList<>();
  private final Budget budget;
  private final Thread owner = Thread.currentThread();
  private boolean built;
  private @Nullable Replay replay;

  ExploredMemory(int threads, Budget budget) {
    super(threads);
    this.budget = budget;
  }

  /** From the first replay on, no more cells can be made. */
  void serve(@Nullable Replay next) {
    built = true;
    replay = next;
  }

  @Override
  public int me() {
    return replay("memory.me()").thread;
  }

  @Override
  protected <T> Register<T> create(Strength strength, Cell<T> cell) {
    return new Plain<>(cell, slot(cell, strength, false));
  }

  @Override
  public <T> RmwRegister<T> rmw(String name, T initial) {
    Cell<T> cell = cell(name, initial);
    return new Rmw<>(cell, slot(cell, Strength.ATOMIC, false));
  }

  @Override
  public Lock lock(String name) {
    Cell<String> cell = cell(name, FREE);
    return new SpinLock(new Rmw<>(cell, slot(cell, Strength.ATOMIC, true)), name);
  }

  @Override
  public <T> Local<T> local(String name, T initial) {
    checkBuilding(name);
    Values values = new Values();
    values.id(initial, Shape.ofStored(Set.of(), name));
    locals.add(values);
    return new Private<>(name, locals.size() - 1, values);
  }

  @Override
  public <T> T retry(Supplier<Optional<T>> attempt) {
    return replay("await or retry").retry(attempt);
  }

  @Override
  public void doorway() {
    replay("memory.doorway()").doorway();
  }

  private Slot slot(Cell<?> cell, Strength strength, boolean isLock) {
    checkBuilding(cell.name());
    Slot slot = new Slot(slots.size(), cell, strength, isLock);
    slot.values.id(cell.initial(), Shape.ofStored(Set.of(), cell.name()));
    slots.add(slot);
    return slot;
  }

  private void checkBuilding(String name) {
    if (built) {
      throw replay(name)
          .refuse(
              new MisuseException(
                  name
                      + " is made during a call. Make cells, locals and locks in the"
                      + " constructor."));
    }
  }

  private Replay replay(String what) {
    Replay current = replay;
    if (current == null || !Thread.currentThread().equals(owner)) {
      throw new MisuseException(
          built
              ? what + " was used outside the calls of the scenario that made it."
              : what
                  + " was used in the constructor, where no thread is running yet. Give a cell or"
                  + " local its first value when you make it.");
    }
    budget.checkCancelled();
    current.checkRunning();
    return current;
  }

  /** The values came from this same cell or local, so they have its type. Null stays null. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
  private static <T> T cast(@Nullable Object value) {
    return (T) value;
  }

  private class Plain<T> implements Register<T>, Provided {
    final Cell<T> cell;
    final Slot slot;

    Plain(Cell<T> cell, Slot slot) {
      this.cell = cell;
      this.slot = slot;
    }

    @Override
    public T read() {
      Replay run = replay(cell.name());
      try {
        cell.checkRead(run.thread);
      } catch (MisuseException e) {
        throw run.refuse(e);
      }
      int answer = run.access(new Access(Kind.READ, slot.id, -1));
      return cast(run.load(slot.values, answer, cell.name()));
    }

    @Override
    public void write(T value) {
      Replay run = replay(cell.name());
      int id = store(run, value);
      if (slot.strength == Strength.ATOMIC) {
        run.access(new Access(Kind.WRITE, slot.id, id));
      } else {
        run.access(new Access(Kind.BEGIN, slot.id, id));
        run.access(new Access(Kind.END, slot.id, id));
      }
    }

    int store(Replay run, T value) {
      try {
        cell.checkWrite(run.thread, value);
        return run.store(slot.values, value, cell.name());
      } catch (MisuseException e) {
        throw run.refuse(e);
      }
    }
  }

  private final class Rmw<T> extends Plain<T> implements RmwRegister<T> {
    Rmw(Cell<T> cell, Slot slot) {
      super(cell, slot);
    }

    @Override
    public T getAndUpdate(UnaryOperator<T> change) {
      Replay run = replay(cell.name());
      int answer = run.access(new Access(Kind.UPDATE, slot.id, -1));
      T before = cast(run.load(slot.values, answer, cell.name()));
      T after;
      // The function runs inside the step, so it may not take steps of its own.
      replay = null;
      try {
        after = change.apply(before);
      } catch (MisuseException e) {
        throw run.refuse(
            new MisuseException(
                "The function given to getAndUpdate on %s must be pure: it may not use the memory."
                    .formatted(cell.name())));
      } finally {
        replay = run;
      }
      run.updated(store(run, after));
      return before;
    }
  }

  private final class Private<T> implements Local<T>, Provided {
    private final String name;
    private final int index;
    private final Values values;

    Private(String name, int index, Values values) {
      this.name = name;
      this.index = index;
      this.values = values;
    }

    @Override
    public T get() {
      Replay run = replay(name);
      return cast(run.load(values, run.local(index), name));
    }

    @Override
    public void set(T value) {
      Replay run = replay(name);
      run.setLocal(index, run.store(values, value, name));
    }
  }

  /**
   * Waiting is spinning, so that every thread can always move and no search needs a special case.
   */
  private final class SpinLock implements Lock, Provided {
    private final RmwRegister<String> holder;
    private final String name;

    SpinLock(RmwRegister<String> holder, String name) {
      this.holder = holder;
      this.name = name;
    }

    @Override
    public void lock() {
      String mine = mine();
      await(
          () -> {
            String before = holder.getAndUpdate(now -> now.equals(FREE) ? mine : now);
            if (before.equals(mine)) {
              throw misused("locks %s, which it already holds. This lock is not reentrant.");
            }
            return before.equals(FREE);
          });
    }

    @Override
    public void unlock() {
      if (!holder.compareAndSet(mine(), FREE)) {
        throw misused("unlocks %s, which it does not hold.");
      }
    }

    private String mine() {
      return "held by " + Names.thread(me());
    }

    private MisuseException misused(String what) {
      Replay run = replay(name);
      return run.refuse(new MisuseException(run.who() + " " + what.replace("%s", name)));
    }
  }
}
