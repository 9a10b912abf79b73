package interleave.internal.grading.run;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.exercise.Rules;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.rules.Answers;
import interleave.internal.grading.rules.Guard;
import java.util.HashMap;
import java.util.Map;

/** The class under test, and the rules that it runs under. */
public record Answer(Class<?> type, Rules rules) {
  private static final ThreadLocal<Answer> GIVEN = new ThreadLocal<>();
  private static final Map<SourceFile, Answer> COMPILED = new HashMap<>();

  /** The answer being graded. When Maven or an IDE runs the grader, that is the student's file. */
  public static Answer forGrader(Class<?> grader) {
    Answer given = GIVEN.get();
    return given != null ? given : fromFile(grader.getPackageName().replaceFirst("\\..*", ""));
  }

  private static synchronized Answer fromFile(String folder) {
    Exercise exercise = Kit.find().exercise(folder);
    Rules rules = exercise.rules();
    Guard.refill();
    try {
      return COMPILED.computeIfAbsent(
          SourceFile.read(exercise.answer()),
          file -> new Answer(Answers.load(Answers.compile(file), rules), rules));
    } catch (Rejected e) {
      throw new AssertionError(exercise.answerName() + " cannot be graded. " + e.reason(), e);
    }
  }

  /** Graders that {@code tests} makes on this thread get this answer. */
  void during(Runnable tests) {
    GIVEN.set(this);
    try {
      tests.run();
    } finally {
      GIVEN.remove();
    }
  }
}
