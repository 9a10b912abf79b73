package interleave.explore;

import interleave.internal.Meter;
import interleave.memory.MisuseException;
import java.lang.management.ManagementFactory;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Runs a job on a thread of its own, while the caller's thread draws the progress bar, passes on an
 * interrupt, and notices code that hangs between two steps.
 */
final class Supervisor {
  private static final long POLL_MILLIS = 50;

  private static final long PATIENCE_MILLIS = 5000;

  private Supervisor() {}

  static <T> T run(String name, Budget budget, Supplier<T> job) {
    FutureTask<T> task = new FutureTask<>(job::get);
    Thread worker = new Thread(task, "interleave-explorer");
    worker.setDaemon(true);
    worker.start();
    try (Meter meter = new Meter()) {
      return watch(name, budget, task, worker, meter);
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
        stop(worker, budget);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // Each run of the construction's code has its own object.
  private static <T> T watch(
      String name, Budget budget, FutureTask<T> task, Thread worker, Meter meter)
      throws InterruptedException, ExecutionException {
    Supplier<String> last = null;
    Hang hang = new Hang(worker);
    while (true) {
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        meter.update(
            budget.used(),
            () -> "Exploring " + name + ": " + Words.count(budget.states(), "state"));
        Supplier<String> running = budget.running();
        if (running != last) {
          last = running;
          hang = new Hang(worker);
        } else if (running != null && hang.poll() > PATIENCE_MILLIS) {
          throw new MisuseException(
              running.get()
                  + " ran for seconds without touching a cell, so it loops or waits on something"
                  + " that no other thread can change. Keep shared state in cells, and wait for it"
                  + " with memory.await(() -> condition).");
        }
      }
    }
  }

  /**
   * Times one run of the construction's code by what it computes or sleeps, and not by the clock,
   * so that a busy machine does not turn a right answer into a refusal.
   */
  private static final class Hang {
    private final Thread worker;
    private long millis;
    private long lastCpu = -1;

    Hang(Thread worker) {
      this.worker = worker;
    }

    @SuppressWarnings("deprecation") // Thread.threadId is newer than JDK 17.
    long poll() {
      long cpu = ManagementFactory.getThreadMXBean().getThreadCpuTime(worker.getId());
      boolean computing = cpu >= 0 && worker.getState() == Thread.State.RUNNABLE;
      long used = lastCpu < 0 ? 0 : (cpu - lastCpu) / 1_000_000;
      lastCpu = cpu;
      // A thread that waits for input is runnable and uses nothing, so each poll counts a little.
      millis += computing ? Math.max(used, POLL_MILLIS / 25) : POLL_MILLIS;
      return millis;
    }
  }

  private static void stop(Thread worker, Budget budget) {
    worker.interrupt();
    boolean interrupted = Thread.interrupted();
    try {
      worker.join(500);
      if (worker.isAlive() && budget.running() != null) {
        Thread.class.getMethod("stop").invoke(worker);
      }
    } catch (ReflectiveOperationException unsupported) {
      // From JDK 20 on nothing can end a loop that touches no cell. The thread is a daemon.
    } catch (InterruptedException again) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
