package interleave;

import interleave.check.Spec;
import interleave.check.Specs;
import interleave.history.Call;
import interleave.history.Op;
import interleave.internal.Binding;
import interleave.internal.ByName;
import interleave.internal.IntRange;
import interleave.internal.Names;
import interleave.internal.Plain;
import interleave.internal.Plan;
import interleave.internal.Plan.Kind;
import interleave.internal.Plan.Subject;
import interleave.internal.Semantics;
import interleave.memory.Cell;
import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import interleave.queues.FifoQueue;
import interleave.snapshots.Snapshot;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A construction of some kind, which makes a plan once it is told what the threads will do. */
interface Design {
  /** {@code values} is the size of a register's range, or 0 for the default. */
  Plan plan(List<List<Op>> threads, int values);

  /** The calls if the user gives none; empty if there is no telling. */
  default List<List<Op>> defaultCalls() {
    return List.of();
  }

  static Design register(BiFunction<Memory, Cell<Integer>, Register<Integer>> constructor) {
    return (threads, values) -> {
      int largest = largestWrite(threads, values == 0 ? Integer.MAX_VALUE : values);
      List<Integer> range = new IntRange(values != 0 ? values : Math.max(4, largest + 1));
      Function<Memory, Cell<Integer>> cell = cell(threads, 0);
      return registerPlan(
          threads,
          range,
          memory -> {
            Register<Integer> register =
                constructor.apply(memory, cell.apply(memory).holding(range));
            return subject(register, register::read, register::write);
          },
          through(Register.class));
    };
  }

  static Design bit(BiFunction<Memory, Cell<Boolean>, Register<Boolean>> constructor) {
    return (given, values) -> {
      if (values != 0 && values != 2) {
        throw new MisuseException("A bit holds 2 values, not " + values + ".");
      }
      List<List<Op>> threads =
          given.stream().map(ops -> ops.stream().map(Design::asNumber).toList()).toList();
      largestWrite(threads, 2);
      Function<Memory, Cell<Boolean>> cell = cell(threads, false);
      return registerPlan(
          threads,
          new IntRange(2),
          memory -> {
            Register<Boolean> bit = constructor.apply(memory, cell.apply(memory));
            return subject(bit, () -> asNumber(bit.read()), value -> bit.write(value != 0));
          },
          (type, thread, op) ->
              new Binding.Invocation(
                  method(Register.class, op),
                  op.args().stream().map(value -> !Objects.equals(value, 0)).toList(),
                  result -> result instanceof Boolean bit ? asNumber(bit) : result));
    };
  }

  static Design lock(Function<Memory, ? extends Lock> constructor) {
    return (threads, values) -> {
      checkCalls(threads, "A lock has lock() and unlock() (L for both)", Op.lock(), Op.unlock());
      checkAlternation(threads);
      return plan(
          Kind.LOCK,
          "lock",
          threads,
          Specs.lock(),
          memory -> {
            Lock lock = constructor.apply(memory);
            return new Direct(
                lock,
                op -> {
                  if (op.method().equals("lock")) {
                    lock.lock();
                  } else {
                    lock.unlock();
                  }
                  return Call.VOID;
                });
          },
          through(Lock.class));
    };
  }

  static Design queue(int capacity, BiFunction<Memory, Integer, FifoQueue<Integer>> constructor) {
    if (capacity < 1) {
      throw new MisuseException("A queue needs room for at least 1 item, not " + capacity + ".");
    }
    return (threads, values) -> {
      checkCalls(threads, "A queue has enq(int) (eN) and deq() (d)", Op.deq(), Op.enq(0));
      return plan(
          Kind.QUEUE,
          "q",
          threads,
          Specs.queue(capacity),
          memory -> {
            FifoQueue<Integer> queue = constructor.apply(memory, capacity);
            return subject(queue, queue::deq, queue::enq);
          },
          through(FifoQueue.class));
    };
  }

  static Design snapshot(BiFunction<Memory, Integer, Snapshot<Integer>> constructor) {
    return (threads, values) -> {
      checkCalls(
          threads, "A snapshot has update(int) (uN) and scan() (s)", Op.scan(), Op.update(0));
      return plan(
          Kind.SNAPSHOT,
          "s",
          threads,
          Specs.snapshot(threads.size(), 0),
          memory -> {
            Snapshot<Integer> snapshot = constructor.apply(memory, 0);
            return subject(snapshot, () -> Plain.of(snapshot.scan()), snapshot::update);
          },
          through(Snapshot.class));
    };
  }

  static Design object(Function<Memory, ?> constructor, Spec<?> spec) {
    return (threads, values) ->
        plan(
            Kind.OBJECT,
            "x",
            threads,
            spec,
            memory -> new Dispatcher(constructor.apply(memory), Dispatcher.BY_NAME),
            Dispatcher.BY_NAME);
  }

  /** For the explorer: calls go to the methods of one of the kit's interfaces. */
  private static Binding.Binder through(Class<?> contract) {
    return (type, thread, op) ->
        new Binding.Invocation(
            method(contract, op),
            op.args(),
            op.method().equals("scan") ? Plain::of : Binding.Reading.AS_IT_IS);
  }

  private static Method method(Class<?> contract, Op op) {
    return Objects.requireNonNull(ByName.methods(contract).get(op.method())).get(0);
  }

  /** Asks the object for a value. */
  interface Getter {
    @Nullable Object get();
  }

  /** Makes a call. */
  interface Performer {
    @Nullable Object perform(Op op);
  }

  /** An object whose calls are made without reflection. */
  record Direct(Object instance, Performer performer) implements Subject {
    @Override
    public @Nullable Object perform(Op op) {
      return performer.perform(op);
    }
  }

  /** For an object with one method that gives a value and one that takes an int. */
  private static Subject subject(Object instance, Getter get, Consumer<Integer> put) {
    return new Direct(
        instance,
        op -> {
          if (op.args().isEmpty()) {
            return get.get();
          }
          put.accept((Integer) Objects.requireNonNull(op.arg()));
          return Call.VOID;
        });
  }

  /** The register's description: its readers and writers are the threads that read and write. */
  static <T> Function<Memory, Cell<T>> cell(List<List<Op>> threads, T initial) {
    List<Integer> readers = Plan.callers(threads, "read");
    List<Integer> writers = Plan.callers(threads, "write");
    return memory ->
        memory
            .cell("r", initial)
            .readBy(readers.isEmpty() ? List.of(0) : readers)
            .writtenBy(writers.isEmpty() ? List.of(threads.size() - 1) : writers);
  }

  private static Plan registerPlan(
      List<List<Op>> threads,
      List<Integer> range,
      Function<Memory, Subject> factory,
      Binding.Binder binder) {
    Spec<?> spec = Specs.register(0, range);
    return new Plan(
        "register",
        Script.print(threads),
        Kind.REGISTER,
        "r",
        threads,
        spec,
        range.size(),
        factory,
        Binding.built(binder),
        Semantics.DEFAULT,
        List.of());
  }

  private static Plan plan(
      Kind kind,
      String object,
      List<List<Op>> threads,
      Spec<?> spec,
      Function<Memory, Subject> factory,
      Binding.Binder binder) {
    String name = kind.name().toLowerCase(Locale.ROOT);
    return new Plan(
        name,
        Script.print(threads),
        kind,
        object,
        threads,
        spec,
        0,
        factory,
        Binding.built(binder),
        Semantics.DEFAULT,
        List.of());
  }

  static int largestWrite(List<List<Op>> threads, int values) {
    checkCalls(threads, "A register has read() (r) and write(int) (wN)", Op.read(), Op.write(0));
    int largest = 0;
    for (List<Op> ops : threads) {
      for (Op op : ops) {
        if (!op.args().isEmpty() && op.arg() instanceof Integer value) {
          if (value < 0 || value >= values) {
            throw new MisuseException(
                "%s is out of range: this register holds 0 to %d.".formatted(op, values - 1));
          }
          largest = Math.max(largest, value);
        }
      }
    }
    return largest;
  }

  private static void checkCalls(List<List<Op>> threads, String methods, Op... patterns) {
    for (int thread = 0; thread < threads.size(); thread++) {
      for (Op op : threads.get(thread)) {
        boolean ints = op.args().stream().allMatch(arg -> arg instanceof Integer);
        boolean known =
            Arrays.stream(patterns)
                .anyMatch(
                    p -> p.method().equals(op.method()) && p.args().size() == op.args().size());
        if (!ints || !known) {
          throw new MisuseException(
              "%s, but thread %s calls %s.".formatted(methods, Names.thread(thread), op));
        }
      }
    }
  }

  private static void checkAlternation(List<List<Op>> threads) {
    for (int thread = 0; thread < threads.size(); thread++) {
      List<Op> ops = threads.get(thread);
      for (int i = 0; i < ops.size(); i++) {
        if (!ops.get(i).equals(i % 2 == 0 ? Op.lock() : Op.unlock())) {
          throw new MisuseException(
              Names.described(thread) + " must call lock() and unlock() in turn, lock() first.");
        }
      }
    }
  }

  static Op asNumber(Op op) {
    return op.args().size() == 1 && op.arg() instanceof Boolean bit
        ? Op.op(op.method(), bit ? 1 : 0)
        : op;
  }

  private static @Nullable Object asNumber(@Nullable Boolean bit) {
    return bit == null ? null : bit ? 1 : 0;
  }
}
