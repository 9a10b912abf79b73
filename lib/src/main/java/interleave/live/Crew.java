package interleave.live;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import interleave.internal.Meter;
import interleave.internal.Names;
import interleave.internal.ThreadIds;
import interleave.internal.model.Words;
import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;

/**
 * The threads of one run. They start together, and the caller watches them: whether they finish,
 * one throws, time runs out or the caller is interrupted, all are stopped before it goes on.
 */
final class Crew {
  static final int MAX_THREADS = 256;

  /** How long calls in progress may take to return once time is up. */
  static final long GRACE_NANOS = 5_000_000_000L;

  private static final long POLL_NANOS = 50_000_000;
  private static final long FAREWELL_MILLIS = 20;
  private static final long STOP_MILLIS = 2_000;
  private static final int LAST_JDK_WITH_STOP = 19;

  /** What each worker does. */
  interface Job {
    void run(Worker me) throws Exception;
  }

  /** Looks at the workers now and then, from the caller's thread. */
  interface Watch {
    /** For code that is only ever stopped by its deadline. */
    Watch NONE = crew -> false;

    /** Whether the run must end here, without the threads that cannot be freed. */
    boolean givesUp(Crew crew);

    /** The nanoseconds until the next look. */
    default long pause() {
      return POLL_NANOS;
    }

    default void close() {}
  }

  private record Failure(String who, Throwable thrown) {}

  private final List<Worker> workers = new ArrayList<>();
  private final Barrier barrier = new Barrier(workers);
  private final AtomicReference<Failure> failure = new AtomicReference<>();
  private final CountDownLatch done;
  private final Cast cast;
  private boolean copies;
  private volatile boolean preparing;
  private volatile long began;

  /** Workers with the ids {@code first} to {@code first + count - 1}. */
  Crew(int first, int count, Settings settings, Job job) {
    checkSize(count);
    done = new CountDownLatch(count);
    int cores = Runtime.getRuntime().availableProcessors();
    cast = new Cast(settings.jitter());
    for (int id = first; id < first + count; id++) {
      Pace pace = new Pace(new Backoff(count, cores), settings.jitter());
      workers.add(new Worker(cast, id, pace, me -> work(me, job)));
    }
  }

  /** A worker for each of a scenario's threads. */
  Crew(Stage stage, Job job) {
    this(0, stage.plan.threads().size(), stage.settings, job);
    copies = stage.runsCopies();
    if (copies) {
      workers.forEach(worker -> worker.setName(ThreadIds.name(worker.id)));
    }
  }

  static void checkSize(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new MisuseException(
          "A live run has 1 to " + MAX_THREADS + " threads, not " + threads + ".");
    }
  }

  Barrier barrier() {
    return barrier;
  }

  List<Worker> workers() {
    return workers;
  }

  Cast cast() {
    return cast;
  }

  /** The accesses that all workers made. */
  long steps() {
    return workers.stream().mapToLong(worker -> worker.steps).sum();
  }

  /**
   * Runs the job, calls time after {@code nanos} and gives up {@code graceNanos} later.
   *
   * @param progress the share of the work that is done, or 0 if time is the only measure
   * @return the nanoseconds from the common start until the last worker finished
   */
  long run(String label, long nanos, long graceNanos, DoubleSupplier progress, Watch watch) {
    String problem = "";
    boolean interrupted = false;
    boolean givenUp = false;
    long ended = 0;
    String survivors;
    try (Meter meter = new Meter()) {
      began = System.nanoTime();
      workers.forEach(Thread::start);
      long wait = Math.min(nanos, watch.pause());
      while (!done.await(wait, NANOSECONDS) && failure.get() == null) {
        givenUp = watch.givesUp(this);
        if (givenUp) {
          break;
        }
        boolean timed = !preparing;
        long elapsed = System.nanoTime() - began;
        if (elapsed >= nanos + graceNanos) {
          problem = overdue(label, elapsed);
          break;
        }
        if (elapsed >= nanos && timed) {
          workers.forEach(Worker::callTime);
        }
        wait = elapsed >= nanos ? watch.pause() : Math.min(nanos - elapsed, watch.pause());
        meter.update(Math.max(progress.getAsDouble(), (double) elapsed / nanos), () -> label);
      }
      ended = System.nanoTime();
    } catch (InterruptedException e) {
      interrupted = true;
    } finally {
      watch.close();
      survivors = stopAll(givenUp ? FAREWELL_MILLIS : STOP_MILLIS);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The run was interrupted." + survivors);
    }
    if (!problem.isEmpty()) {
      throw new ExperimentException(problem + survivors, null);
    }
    if (!givenUp) {
      rethrowFailure(survivors);
    }
    return ended - began;
  }

  /** Waits for all workers, and starts the run's clock anew. */
  void start(Worker me) {
    barrier.await(me);
    if (me.equals(workers.get(0))) {
      began = System.nanoTime();
      preparing = false;
    }
  }

  /** Time is not called from now until the next {@link #start}. */
  void prepare() {
    preparing = true;
  }

  private void work(Worker me, Job job) {
    try {
      start(me);
      job.run(me);
    } catch (Throwable thrown) {
      // The first failure stops the others, so it is the one that is reported.
      if (failure.compareAndSet(null, new Failure(Stories.who(me), thrown))) {
        workers.forEach(Worker::cancel);
      }
    } finally {
      done.countDown();
    }
  }

  private void rethrowFailure(String survivors) {
    Failure first = failure.get();
    if (first == null) {
      return;
    }
    Throwable thrown = first.thrown();
    if (thrown instanceof MisuseException) {
      throw new MisuseException(thrown.getMessage() + survivors);
    }
    String story =
        thrown instanceof ExperimentException
            ? thrown.getMessage()
            : first.who() + " threw " + Stories.of(thrown);
    throw new ExperimentException(story + survivors, thrown);
  }

  private String overdue(String label, long elapsed) {
    // A program's one worker only waits for the program's threads.
    List<? extends Thread> late =
        copies && workers.size() == 1 && !cast.alive().isEmpty() ? cast.alive() : alive();
    return "%s passed its deadline and was stopped after %s.\n%s\nIf it only needs longer, set deadline(Duration)."
        .formatted(
            label,
            Words.time(elapsed),
            late.stream().limit(4).map(Stories::whereabouts).collect(Collectors.joining("\n")));
  }

  /** Stops the workers. Returns a sentence about any that cannot be stopped. */
  private String stopAll(long millis) {
    workers.forEach(Worker::cancel);
    if (copies) {
      cast.dismiss();
    }
    joinAll(millis);
    if (Runtime.version().feature() <= LAST_JDK_WITH_STOP && !alive().isEmpty()) {
      alive().forEach(Crew::kill);
      joinAll(millis);
    }
    List<Integer> left = alive().stream().map(worker -> worker.id).toList();
    return left.isEmpty()
        ? ""
        : "\nJava cannot stop "
            + Names.listed(left)
            + ", whose code uses no cell and ignores interrupts: restart the kernel. Wait with"
            + " memory.await, or test Thread.currentThread().isInterrupted() in the loop.";
  }

  @SuppressWarnings({"deprecation", "removal"}) // The last resort for a loop that uses no cell.
  private static void kill(Worker worker) {
    worker.stop();
  }

  private void joinAll(long millis) {
    long end = System.nanoTime() + MILLISECONDS.toNanos(millis);
    boolean interrupted = false;
    for (Worker worker : workers) {
      while (worker.isAlive() && end - System.nanoTime() > 0) {
        try {
          NANOSECONDS.timedJoin(worker, end - System.nanoTime());
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private List<Worker> alive() {
    return workers.stream().filter(Thread::isAlive).toList();
  }
}
