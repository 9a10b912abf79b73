package interleave.live;

import interleave.internal.model.Words;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Strength;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Real threads for your own code, and a memory for them to share if they want one.
 *
 * <pre>{@code
 * var threads = Threads.of(2);
 * var count = threads.memory().atomic("count", 0);
 * threads.run(id -> count.write(count.read() + 1));
 * threads.as(0, () -> count.read()); // 2, or 1 after a lost update
 * }</pre>
 *
 * <p>The threads start together and are stopped before a method returns. If one throws, they
 * deadlock on the memory or the deadline passes, the method throws {@link ExperimentException}.
 * Each option returns new threads with a new memory, so set options before making cells.
 */
public final class Threads {
  /** What each thread does, given its id. */
  @FunctionalInterface
  public interface Body {
    void run(int id) throws Exception;
  }

  /** What one thread does. */
  @FunctionalInterface
  public interface Task {
    void run() throws Exception;
  }

  private final Settings settings;
  private final LiveMemory memory;
  private final AtomicBoolean running = new AtomicBoolean();
  private volatile long steps;

  private Threads(int count, Settings settings) {
    this.settings = settings;
    memory = new LiveMemory(count, settings);
  }

  /** Threads with the ids 0 to {@code count - 1}, named A, B, C and so on. */
  public static Threads of(int count) {
    Crew.checkSize(count);
    return new Threads(count, Settings.DEFAULT);
  }

  /** See {@link Experiment#window}. */
  public Threads window(Duration window) {
    return with(settings.window(window));
  }

  /** See {@link Experiment#hardware}. */
  public Threads hardware() {
    return with(settings.on(Settings.Cells.HARDWARE));
  }

  /** See {@link Experiment#plain}. */
  public Threads plain() {
    return with(settings.on(Settings.Cells.PLAIN));
  }

  /** See {@link Experiment#jitter}. */
  public Threads jitter(double probability) {
    return with(settings.jitter(probability));
  }

  /** A run that takes longer than this, by default 10 seconds, is stopped and fails. */
  public Threads deadline(Duration deadline) {
    return with(settings.deadline(deadline));
  }

  /** The memory to build shared objects on. Its cells keep their values from run to run. */
  public Memory memory() {
    return memory;
  }

  /** Runs {@code body} once on every thread. */
  public void run(Body body) {
    launch(0, memory.threads(), 0, me -> body.run(me.id));
  }

  /** Runs the first task on thread A, the second on B, and so on. */
  public void run(Task... tasks) {
    if (tasks.length != memory.threads()) {
      throw new MisuseException(
          "Give one task for each thread: there are %s but %s."
              .formatted(
                  Words.count(memory.threads(), "thread"), Words.count(tasks.length, "task")));
    }
    run(id -> tasks[id].run());
  }

  /** Runs {@code body} again and again on every thread. Returns how often each got through it. */
  public List<Long> repeatFor(Duration time, Body body) {
    List<Long> counts = new ArrayList<>(Collections.nCopies(memory.threads(), 0L));
    launch(
        0,
        memory.threads(),
        Settings.positiveNanos(time, "A run"),
        me -> {
          long count = 0;
          do {
            me.checkCancelled();
            body.run(me.id);
            count++;
          } while (!me.isTimeUp());
          counts.set(me.id, count);
        });
    return List.copyOf(counts);
  }

  /** Makes a call as thread {@code id}, while the others do nothing, and returns its value. */
  public <T> T as(int id, Callable<T> call) {
    if (id < 0 || id >= memory.threads()) {
      throw new MisuseException(
          "There is no thread %d here: the ids are 0 to %d.".formatted(id, memory.threads() - 1));
    }
    List<T> result = new ArrayList<>();
    launch(id, 1, 0, me -> result.add(call.call()));
    return result.get(0);
  }

  /** Makes a call as thread {@code id}, while the others do nothing. */
  public void as(int id, Task call) {
    as(
        id,
        () -> {
          call.run();
          return id;
        });
  }

  /** The accesses to cells in the latest run or call, by all threads together. */
  public long steps() {
    return steps;
  }

  /** How many base cells of each strength have been made on the memory. */
  public Map<Strength, Integer> cells() {
    return memory.cells();
  }

  /** Runs the job on some of the threads; {@code nanos} is its length if it is timed, else 0. */
  private void launch(int first, int count, long nanos, Crew.Job job) {
    if (!running.compareAndSet(false, true)) {
      throw new MisuseException(
          "These threads are already running. Inside run or as, call the object directly.");
    }
    try {
      memory.restart();
      for (int id = 0; id < memory.threads(); id++) {
        if (id < first || id >= first + count) {
          memory.waits().finished(id);
        }
      }
      Crew crew = new Crew(first, count, settings, me -> work(me, job));
      long deadline = settings.deadline().toNanos();
      crew.run(
          "The run",
          nanos == 0 ? deadline : nanos,
          nanos == 0 ? 0 : deadline,
          () -> 0,
          Crew.Watch.NONE);
      steps = crew.steps();
      String deadlock = memory.waits().deadlock();
      if (deadlock != null) {
        throw new ExperimentException(deadlock, null);
      }
    } finally {
      running.set(false);
    }
  }

  private void work(Worker me, Crew.Job job) throws Exception {
    me.memory = memory;
    try {
      job.run(me);
    } catch (Unwind unwind) {
      unwind.rethrowIfCancelled();
    }
    memory.waits().finished(me.id);
  }

  private Threads with(Settings changed) {
    return new Threads(memory.threads(), changed);
  }

  @Override
  public String toString() {
    return Words.count(memory.threads(), "thread") + ", ready for run(id -> ...)";
  }
}
