package interleave.live;

import interleave.memory.Cell;
import interleave.memory.Register;
import interleave.memory.RmwRegister;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;

/** A base cell on real threads. Each access is checked and counted, and obeys cancellation. */
abstract class LiveCell<T> implements Register<T> {
  final LiveMemory memory;
  final Cell<T> cell;

  LiveCell(LiveMemory memory, Cell<T> cell) {
    this.memory = memory;
    this.cell = cell;
  }

  abstract T load();

  abstract void store(Worker writer, T value);

  @Override
  public final T read() {
    cell.checkRead(step().id);
    return load();
  }

  @Override
  public final void write(T value) {
    Worker me = step();
    cell.checkWrite(me.id, value);
    me.changes++;
    store(me, value);
  }

  final Worker step() {
    Worker me = memory.worker(cell.name());
    me.step(cell.name());
    return me;
  }

  @Override
  public String toString() {
    return cell.name() + " = " + load();
  }

  /** A volatile field, which the Java memory model makes an atomic register. */
  static final class Volatile<T> extends LiveCell<T> {
    private volatile T value;

    Volatile(LiveMemory memory, Cell<T> cell) {
      super(memory, cell);
      value = cell.initial();
    }

    @Override
    T load() {
      return value;
    }

    @Override
    void store(Worker writer, T newValue) {
      value = newValue;
    }
  }

  /** An ordinary field: a write may still be on its way when the writer's next read happens. */
  static final class Plain<T> extends LiveCell<T> {
    private T value;

    Plain(LiveMemory memory, Cell<T> cell) {
      super(memory, cell);
      value = cell.initial();
    }

    @Override
    T load() {
      return value;
    }

    @Override
    void store(Worker writer, T newValue) {
      value = newValue;
    }
  }

  /** A cell with the hardware's compare-and-set. */
  static final class Rmw<T> extends LiveCell<T> implements RmwRegister<T> {
    private final AtomicReference<T> value;

    Rmw(LiveMemory memory, Cell<T> cell) {
      super(memory, cell);
      value = new AtomicReference<>(cell.initial());
    }

    @Override
    @SuppressWarnings("NullAway") // It holds null only if T allows that.
    T load() {
      return value.get();
    }

    @Override
    void store(Worker writer, T newValue) {
      value.set(newValue);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Values that are equal may still differ.
    public T getAndUpdate(UnaryOperator<T> change) {
      Worker me = step();
      while (true) {
        T before = load();
        T after = change.apply(before);
        if (before == after) {
          return before;
        }
        cell.checkWrite(me.id, after);
        if (value.compareAndSet(before, after)) {
          me.changes++;
          return before;
        }
        me.checkCancelled();
      }
    }
  }
}
