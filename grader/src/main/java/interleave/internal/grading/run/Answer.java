package interleave.internal.grading.run;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.exercise.Rules;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.own.Choice;
import interleave.internal.grading.rules.Answers;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.opentest4j.TestAbortedException;

/** The class under test, and the rules that it runs under. */
public record Answer(Class<?> type, Rules rules) {
  private static final ThreadLocal<Supplier<Answer>> GIVEN = new ThreadLocal<>();
  private static final Map<SourceFile, Answer> COMPILED = new HashMap<>();

  /** The answer being graded. When Maven or an IDE runs the grader, that is the saved answer. */
  public static Answer forGrader(Class<?> grader) {
    Supplier<Answer> given = GIVEN.get();
    return given != null
        ? given.get()
        : fromFile(grader.getPackageName().replaceFirst("\\..*", ""));
  }

  private static synchronized Answer fromFile(String folder) {
    Exercise exercise = Kit.find().exercise(folder);
    Rules rules = exercise.rules();
    try {
      return COMPILED.computeIfAbsent(
          Choice.forJunit(exercise), file -> new Answer(Answers.load(file, rules), rules));
    } catch (Rejected e) {
      throw new AssertionError(exercise.answerName() + " cannot be graded. " + e.reason(), e);
    }
  }

  /** Graders that {@code tests} makes on this thread get this answer, until it is enough. */
  void during(Runnable tests, BooleanSupplier enough) {
    GIVEN.set(
        () -> {
          if (enough.getAsBoolean()) {
            throw new TestAbortedException();
          }
          return this;
        });
    try {
      tests.run();
    } finally {
      GIVEN.remove();
    }
  }
}
