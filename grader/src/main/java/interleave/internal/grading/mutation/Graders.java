package interleave.internal.grading.mutation;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Sandbox;
import interleave.internal.grading.run.Suite;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Child JVMs that grade several mutants at once, so that a stuck one costs only itself. */
final class Graders implements AutoCloseable {
  private final ExecutorService threads;
  private final List<Sandbox> sandboxes;
  private final Deque<Sandbox> idle;

  Graders(int jobs) {
    threads = Executors.newFixedThreadPool(jobs);
    sandboxes = Stream.generate(Sandbox::new).limit(jobs).toList();
    sandboxes.forEach(sandbox -> sandbox.expect(Integer.MAX_VALUE));
    idle = new ConcurrentLinkedDeque<>(sandboxes);
  }

  /** Starts a task that may grade. */
  <T> CompletableFuture<T> start(Supplier<T> task) {
    return CompletableFuture.supplyAsync(task, threads);
  }

  /** Runs every test. */
  Result grade(Exercise exercise, SourceFile answer, Suite suite) {
    return inSandbox(sandbox -> sandbox.grade(exercise, answer, () -> suite));
  }

  Result gradeUntilLoss(SourceFile answer, Suite suite) {
    return inSandbox(sandbox -> sandbox.gradeUntilLoss(suite, answer));
  }

  /** Only for a task that {@link #start} runs, since then a sandbox is idle. */
  private Result inSandbox(Function<Sandbox, Result> grading) {
    Sandbox sandbox = idle.pop();
    try {
      return grading.apply(sandbox);
    } finally {
      idle.push(sandbox);
    }
  }

  /** Waits for a task, and throws what it threw. */
  static <T> T await(CompletableFuture<T> task) {
    try {
      return task.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    threads.shutdownNow();
    sandboxes.forEach(Sandbox::close);
  }
}
