package interleave.internal.grading.run;

import com.google.gson.Gson;
import interleave.internal.grading.exercise.Bytecode;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.exercise.SourceFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Grades answers, anybody's, one after another in a child JVM that limits their time and memory. An
 * answer that passes a limit gets no points, and the next gets a new child.
 */
public final class Sandbox implements AutoCloseable {
  /** Starts the problem of a result whose time ran out by the clock, not by the processor. */
  public static final String OUT_OF_TIME = "It was stopped when its time was up";

  private static final Duration PROCESSOR_TIME = Duration.ofSeconds(60);

  /** A child that uses no processor, or whose use cannot be read, is given this many limits. */
  private static final int WALL_FACTOR = 10;

  /** The optimising compiler pays for itself only in a child that has so many answers to come. */
  private static final int MANY = 200;

  private final Gson gson = new Gson();
  private final Duration limit;
  private @Nullable Child child;
  private Duration wall;
  private int expected;

  public Sandbox() {
    this(PROCESSOR_TIME);
  }

  /** {@code limit} is the processor time for each answer. */
  public Sandbox(Duration limit) {
    this.limit = limit;
    wall = limit.multipliedBy(WALL_FACTOR);
  }

  /** Tells how many answers are to come, for the next child to be tuned to. */
  public void expect(int answers) {
    expected = answers;
  }

  /** From now on, an answer is also stopped after this long by the clock. */
  public void allow(Duration time) {
    wall = time;
  }

  /** Grades a file in the kit: the student's own, or a solution. */
  public Result grade(Exercise exercise, Path file) {
    try {
      return grade(exercise, SourceFile.read(file), () -> Suite.compile(exercise));
    } catch (Rejected e) {
      return Result.zero(Suite.compile(exercise), e.reason());
    }
  }

  /** The child compiles the answer while {@code graders} gives the suite. */
  public Result grade(Exercise exercise, SourceFile answer, Supplier<Suite> graders) {
    Result result = grade(new Worker.Job(answer, null, exercise.rules(), false), graders);
    boolean untouched = exercise.isStub(answer);
    return untouched ? result.withNote(answer.name() + Result.UNTOUCHED) : result;
  }

  /** Only finds out whether the answer loses points: stops at a refutation, and draws nothing. */
  public Result gradeUntilLoss(Suite suite, SourceFile answer) {
    return grade(new Worker.Job(answer, null, suite.rules(), true), () -> suite);
  }

  /** Grades a class that a notebook's kernel compiled. */
  public Result grade(Exercise exercise, Bytecode answer) {
    return grade(
        new Worker.Job(null, answer, exercise.rules(), false), () -> Suite.compile(exercise));
  }

  private Result grade(Worker.Job job, Supplier<Suite> graders) {
    if (child == null) {
      child = SpareChild.take();
    }
    return inChild(job, graders);
  }

  private Result inChild(Worker.Job job, Supplier<Suite> graders) {
    Child running = child != null ? child : new Child(expected >= MANY);
    boolean fresh = child == null;
    child = running;
    running.begin(gson.toJson(job));
    try {
      Suite suite = graders.get();
      try {
        return gson.fromJson(running.finish(gson.toJson(suite), limit, wall), Result.class);
      } catch (Rejected e) {
        close();
        // Nobody pays for memory that earlier answers may have left in use.
        return !fresh && e.reason().equals(Child.OUT_OF_MEMORY)
            ? inChild(job, () -> suite)
            : Result.zero(suite, e.reason());
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Ends the child, unless it is wanted as a {@link SpareChild}. A busy one never is. */
  @Override
  public void close() {
    if (child != null) {
      SpareChild.offer(child);
      child = null;
    }
  }
}
