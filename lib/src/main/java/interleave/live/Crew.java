package interleave.live;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import interleave.internal.Meter;
import interleave.internal.Names;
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
  private static final long STOP_MILLIS = 2_000;
  private static final int LAST_JDK_WITH_STOP = 19;

  /** What each worker does. */
  interface Job {
    void run(Worker me) throws Exception;
  }

  private record Failure(String who, Throwable thrown) {}

  private final List<Worker> workers = new ArrayList<>();
  private final Barrier barrier = new Barrier(workers);
  private final AtomicReference<Failure> failure = new AtomicReference<>();
  private final CountDownLatch done;
  private volatile long began;

  /** Workers with the ids {@code first} to {@code first + count - 1}. */
  Crew(int first, int count, Settings settings, Job job) {
    checkSize(count);
    done = new CountDownLatch(count);
    int cores = Runtime.getRuntime().availableProcessors();
    for (int id = first; id < first + count; id++) {
      workers.add(
          new Worker(id, new Backoff(count, cores), settings.jitter(), me -> work(me, job)));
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
  long run(String label, long nanos, long graceNanos, DoubleSupplier progress) {
    String problem = "";
    boolean interrupted = false;
    long ended = 0;
    String survivors;
    try (Meter meter = new Meter()) {
      began = System.nanoTime();
      workers.forEach(Thread::start);
      long wait = Math.min(nanos, POLL_NANOS);
      while (!done.await(wait, NANOSECONDS) && failure.get() == null) {
        long elapsed = System.nanoTime() - began;
        if (elapsed >= nanos + graceNanos) {
          problem = overdue(label, elapsed);
          break;
        }
        if (elapsed >= nanos) {
          workers.forEach(Worker::callTime);
        }
        wait = elapsed >= nanos ? POLL_NANOS : Math.min(nanos - elapsed, POLL_NANOS);
        meter.update(Math.max(progress.getAsDouble(), (double) elapsed / nanos), () -> label);
      }
      ended = System.nanoTime();
    } catch (InterruptedException e) {
      interrupted = true;
    } finally {
      survivors = stopAll();
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The run was interrupted." + survivors);
    }
    if (!problem.isEmpty()) {
      throw new ExperimentException(problem + survivors, null);
    }
    rethrowFailure(survivors);
    return ended - began;
  }

  private void work(Worker me, Job job) {
    try {
      barrier.await(me);
      if (me == workers.get(0)) {
        began = System.nanoTime();
      }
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
    return "%s passed its deadline and was stopped after %s.\n%s\nIf it only needs longer, set deadline(Duration)."
        .formatted(
            label,
            Words.time(elapsed),
            alive().stream().limit(4).map(Stories::whereabouts).collect(Collectors.joining("\n")));
  }

  /** Stops the workers. Returns a sentence about any that cannot be stopped. */
  private String stopAll() {
    workers.forEach(Worker::cancel);
    joinAll();
    if (Runtime.version().feature() <= LAST_JDK_WITH_STOP && !alive().isEmpty()) {
      alive().forEach(Crew::kill);
      joinAll();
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

  private void joinAll() {
    long end = System.nanoTime() + MILLISECONDS.toNanos(STOP_MILLIS);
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
