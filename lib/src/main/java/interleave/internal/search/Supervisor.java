package interleave.internal.search;

import interleave.internal.Meter;
import interleave.internal.model.Budget;
import interleave.internal.model.Words;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Runs a job on a thread of its own, while the caller's thread draws the progress bar and passes on
 * an interrupt.
 */
public final class Supervisor {
  private static final long POLL_MILLIS = 50;
  private static final long STACK_BYTES = 64L << 20;

  /** A job stops itself at its time limit, unless a factory or a specification has hung. */
  private static final Duration GRACE = Duration.ofSeconds(20);

  private Supervisor() {}

  public static <T> T run(String name, Budget budget, Supplier<T> job) {
    FutureTask<T> task = new FutureTask<>(job::get);
    Thread worker = new Thread(null, task, "interleave-explorer", STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    try (Meter meter = new Meter()) {
      while (true) {
        try {
          return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          meter.update(
              budget.used(),
              () -> "Exploring " + name + ": " + Words.count(budget.states(), "state"));
          budget.checkTime(GRACE);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The search was interrupted, so there is no verdict.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IllegalStateException(String.valueOf(e.getCause()), e);
    } finally {
      if (!task.isDone()) {
        budget.cancel();
        worker.interrupt();
      }
    }
  }
}
