package interleave.reference;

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
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Cells as ordinary fields, which is sound because only the thread with the baton is running. */
final class BatonMemory extends Memory {
  private final Run run;
  private final Choices choices;
  private final List<Object> contents = new ArrayList<>();

  BatonMemory(int threads, Run run, Choices choices) {
    super(threads);
    this.run = run;
    this.choices = choices;
  }

  /** What every cell and local holds now. */
  String contents() {
    return contents.toString();
  }

  @Override
  public int me() {
    return run.holder();
  }

  @Override
  protected <T> Register<T> create(Strength strength, Cell<T> cell) {
    return new Field<>(strength, cell);
  }

  @Override
  public <T> RmwRegister<T> rmw(String name, T initial) {
    return new Field<>(Strength.ATOMIC, cell(name, initial));
  }

  @Override
  public <T> Local<T> local(String name, T initial) {
    List<T> copies = new ArrayList<>(Collections.nCopies(threads(), initial));
    contents.add(copies);
    return new Local<>() {
      @Override
      public T get() {
        return copies.get(me());
      }

      @Override
      public void set(T value) {
        copies.set(me(), value);
      }
    };
  }

  @Override
  public Lock lock(String name) {
    RmwRegister<Boolean> held = rmw(name, false);
    return new Lock() {
      @Override
      public void lock() {
        await(() -> held.compareAndSet(false, true));
      }

      @Override
      public void unlock() {
        held.write(false);
      }
    };
  }

  @Override
  public <T> T retry(Supplier<Optional<T>> attempt) {
    return run.retry(attempt);
  }

  @Override
  public void doorway() {}

  private final class Field<T> implements RmwRegister<T> {
    private final Strength strength;
    private final Cell<T> cell;
    private T value;
    private @Nullable T incoming;

    Field(Strength strength, Cell<T> cell) {
      this.strength = strength;
      this.cell = cell;
      value = cell.initial();
      contents.add(this);
    }

    @Override
    public T read() {
      run.step();
      T seen = value;
      if (incoming != null) {
        seen = choices.among(strength == Strength.SAFE ? cell.values() : List.of(value, incoming));
      }
      run.note(seen);
      return seen;
    }

    @Override
    public void write(T newValue) {
      if (strength != Strength.ATOMIC) {
        run.step();
        run.note("begun");
        incoming = newValue;
      }
      run.step();
      run.note("written");
      incoming = null;
      value = newValue;
    }

    @Override
    public T getAndUpdate(UnaryOperator<T> change) {
      T before = read();
      value = change.apply(before);
      return before;
    }

    @Override
    public String toString() {
      return value + ">" + incoming;
    }
  }
}
