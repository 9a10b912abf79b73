package interleave.internal.grading.classroom;

import interleave.internal.grading.run.Sandbox;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** Works through a list on several threads. Each keeps one sandbox for all that it does. */
final class Jobs {
  private Jobs() {}

  /** A sandbox starts its child only if it is given an answer. */
  interface Work<T, R> {
    R on(T item, Sandbox sandbox) throws IOException;
  }

  /** The outcomes, in the order of the items. The first failure ends all. */
  static <T, R> List<R> map(int jobs, List<T> items, Work<T, R> work) throws IOException {
    AtomicInteger next = new AtomicInteger();
    AtomicReferenceArray<R> done = new AtomicReferenceArray<>(items.size());
    Callable<Boolean> job =
        () -> {
          try (Sandbox sandbox = new Sandbox()) {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
              done.set(i, work.on(items.get(i), sandbox));
            }
          }
          return true;
        };
    ExecutorService pool = Executors.newCachedThreadPool();
    try {
      CompletionService<Boolean> running = new ExecutorCompletionService<>(pool);
      int started = Math.min(jobs, items.size());
      for (int i = 0; i < started; i++) {
        var unused = running.submit(job);
      }
      for (int i = 0; i < started; i++) {
        running.take().get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Grading was interrupted. Run it again to resume.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      next.set(items.size());
      pool.shutdownNow();
    }
    List<R> outcomes = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      outcomes.add(done.get(i));
    }
    return outcomes;
  }
}
