package interleave.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Runs real threads one at a time through every order of their steps, and merges nothing. */
public final class Baton {
  /** A program, made afresh for each run. */
  public interface Program {
    int threads();

    /** A thread's code, which calls {@link #step} before each access to shared memory. */
    String run(int thread, Baton baton);

    /** What the shared variables hold at the end. */
    String end();
  }

  private final Semaphore parked = new Semaphore(0);
  private final List<Semaphore> turns = new ArrayList<>();
  private final List<BooleanSupplier> ready = new ArrayList<>();

  private Baton() {}

  /** Waits for the thread's turn, which comes only when it is {@code able}. */
  public void step(int thread, BooleanSupplier able) {
    ready.set(thread, able);
    parked.release();
    turns.get(thread).acquireUninterruptibly();
  }

  /** Every outcome, or none if there are more than {@code most} schedules. */
  static Set<String> outcomes(Callable<Program> programs, int most, Executor pool)
      throws Exception {
    Set<String> outcomes = new TreeSet<>();
    Choices choices = new Choices();
    int runs = 0;
    do {
      if (runs++ == most) {
        return Set.of();
      }
      outcomes.add(new Baton().run(programs.call(), choices, pool));
    } while (choices.advance());
    return outcomes;
  }

  private String run(Program program, Choices choices, Executor pool) {
    String[] results = new String[program.threads()];
    for (int id = 0; id < results.length; id++) {
      int thread = id;
      turns.add(new Semaphore(0));
      ready.add(() -> false);
      pool.execute(
          () -> {
            results[thread] = program.run(thread, this);
            ready.set(thread, () -> false);
            parked.release();
          });
      parked.acquireUninterruptibly();
    }
    while (true) {
      List<Integer> able =
          IntStream.range(0, results.length)
              .filter(t -> ready.get(t).getAsBoolean())
              .boxed()
              .toList();
      if (able.isEmpty()) {
        return String.join("/", results) + "/" + program.end();
      }
      turns.get(choices.among(able)).release();
      parked.acquireUninterruptibly();
    }
  }
}
