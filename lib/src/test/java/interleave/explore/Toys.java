package interleave.explore;

import interleave.Scenario;
import interleave.check.Specs;
import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/** Small constructions made of lambdas, so that each test shows its whole program. */
final class Toys {
  private Toys() {}

  record ToyLock(Runnable enter, Runnable leave) implements Lock {
    @Override
    public void lock() {
      enter.run();
    }

    @Override
    public void unlock() {
      leave.run();
    }
  }

  record ToyRegister(IntSupplier get, IntConsumer set) implements Register<Integer> {
    @Override
    public Integer read() {
      return get.getAsInt();
    }

    @Override
    public void write(Integer value) {
      set.accept(value);
    }
  }

  record ToyCounter(Runnable add, IntSupplier value) {
    void inc() {
      add.run();
    }

    int get() {
      return value.getAsInt();
    }
  }

  static Scenario register(Function<Memory, Register<Integer>> make) {
    return Scenario.register((memory, cell) -> make.apply(memory)).script("r|w1");
  }

  static Scenario counter(Function<Memory, ToyCounter> make) {
    return Scenario.object(make, Specs.counter()).script("inc() get()|inc()");
  }

  static ToyCounter racyCounter(Memory memory) {
    var count = memory.atomic("count", 0);
    return new ToyCounter(() -> count.write(count.read() + 1), count::read);
  }

  static Lock testAndSet(Memory memory) {
    var held = memory.rmw("held", false);
    return new ToyLock(() -> memory.await(() -> !held.getAndSet(true)), () -> held.write(false));
  }

  static Lock flags(Memory memory) {
    var flag = memory.perThread("flag", false);
    return new ToyLock(
        () -> {
          flag.get(memory.me()).write(true);
          memory.await(() -> !flag.get(1 - memory.me()).read());
        },
        () -> flag.get(memory.me()).write(false));
  }

  /** Raises its flag, and lowers it again if the other's is up. */
  static Lock polite(Memory memory) {
    var flag = memory.perThread("flag", false);
    return new ToyLock(
        () ->
            memory.await(
                () -> {
                  flag.get(memory.me()).write(true);
                  if (!flag.get(1 - memory.me()).read()) {
                    return true;
                  }
                  flag.get(memory.me()).write(false);
                  return false;
                }),
        () -> flag.get(memory.me()).write(false));
  }
}
