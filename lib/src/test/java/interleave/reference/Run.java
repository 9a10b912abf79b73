package interleave.reference;

import interleave.history.Call;
import interleave.history.Op;
import interleave.history.Thrown;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One schedule, on real threads. Before each step, the thread with the baton hands it on. */
final class Run {
  /**
   * A point between two steps.
   *
   * @param state all that the future depends on
   * @param owed the threads that a fair scheduler must run again
   */
  record Moment(String state, List<Integer> owed) {}

  /** Stops a thread that has spun enough. */
  private static final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    Halt() {
      super(null, null, false, false);
    }
  }

  /** Step i lasts from place 2i to place 2i + 1. */
  final List<Call> calls = new ArrayList<>();

  /** Who took each step. */
  final List<Integer> steps = new ArrayList<>();

  /** Moment i is the one after i steps. */
  final List<Moment> moments = new ArrayList<>();

  private final Choices choices;
  private final int attempts;
  private final BatonMemory memory;
  private final Interpreter object;
  private final List<Runner> runners;
  private int holder;

  Run(Program program, Choices choices, int attempts) {
    this.choices = choices;
    this.attempts = attempts;
    List<List<Op>> threads = program.threads();
    memory = new BatonMemory(threads.size(), this, choices);
    object = new Interpreter(program, memory);
    runners =
        IntStream.range(0, threads.size()).mapToObj(t -> new Runner(t, threads.get(t))).toList();
  }

  void execute(Executor pool) {
    handOn();
    CompletableFuture.allOf(
            runners.stream()
                .map(runner -> CompletableFuture.runAsync(runner, pool))
                .toArray(CompletableFuture<?>[]::new))
        .orTimeout(2, TimeUnit.MINUTES)
        .join();
  }

  int holder() {
    return holder;
  }

  /** Returns when the calling thread has been chosen to take the next step. */
  void step() {
    Runner me = runners.get(holder);
    if (!me.firstStep) {
      handOn();
      me.baton.acquireUninterruptibly();
    }
    me.firstStep = false;
    if (me.start < 0) {
      me.start = 2L * steps.size();
    }
    steps.add(me.id);
  }

  /** Records what the step showed the thread. */
  void note(Object seen) {
    runners.get(holder).seen.add(seen);
  }

  <T> T retry(Supplier<Optional<T>> attempt) {
    Runner me = runners.get(holder);
    int before = me.seen.size();
    for (int i = 0; i < attempts; i++) {
      Optional<T> result = attempt.get();
      if (result.isPresent()) {
        return result.get();
      }
      me.seen.subList(before, me.seen.size()).clear();
    }
    throw new Halt();
  }

  private void handOn() {
    List<String> places = runners.stream().map(Runner::place).toList();
    List<Integer> owed = runners.stream().filter(Runner::owed).map(runner -> runner.id).toList();
    moments.add(new Moment(memory.contents() + places, owed));
    List<Runner> ready = runners.stream().filter(runner -> !runner.gone).toList();
    if (!ready.isEmpty()) {
      Runner next = choices.among(ready);
      holder = next.id;
      next.baton.release();
    }
  }

  private final class Runner implements Runnable {
    final int id;
    final List<Op> ops;
    final Semaphore baton = new Semaphore(0);
    final List<Object> seen = new ArrayList<>(); // In this call, less its failed attempts.
    int returned;
    long start = -1;
    boolean firstStep = true; // The baton that wakes a thread also pays for its first step.
    boolean gone;

    Runner(int id, List<Op> ops) {
      this.id = id;
      this.ops = ops;
    }

    @Override
    public void run() {
      baton.acquireUninterruptibly();
      try {
        ops.forEach(this::call);
      } catch (Halt halt) {
        calls.add(new Call(id, "x", ops.get(returned), null, start, Call.PENDING));
      } finally {
        gone = true;
        handOn();
      }
    }

    private void call(Op op) {
      Object result;
      try {
        result = object.perform(op);
      } catch (IllegalStateException e) {
        result = Thrown.of(e);
      }
      if (start < 0) {
        step(); // A call with no access takes one step.
      }
      calls.add(new Call(id, "x", op, result, start, 2L * steps.size() - 1));
      returned++;
      start = -1;
      seen.clear();
    }

    String place() {
      return returned + " " + (start >= 0) + seen;
    }

    /** A thread that has not begun its next lock() may stay away for ever. */
    boolean owed() {
      return returned < ops.size() && (start >= 0 || !ops.get(returned).equals(Op.lock()));
    }
  }
}
