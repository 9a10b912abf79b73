package interleave.grader;

import interleave.internal.grading.exercise.Bytecode;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.report.Markdown;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Sandbox;
import interleave.internal.grading.run.Suite;
import interleave.view.Viewable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The exercises, from a notebook. Each is known by its name, such as {@code dekker}. */
public final class Homework {
  private static final Map<String, Integer> HINTS_SHOWN = new ConcurrentHashMap<>();

  private static final String OMITTED = "This exercise is not part of your handout.";

  private Homework() {}

  /** The task, its rules and the file to edit. */
  public static Viewable statement(String exercise) {
    return shown(exercise, Homework::statementOf);
  }

  /** The hints so far, and one more each time that this is called. */
  public static Viewable hint(String exercise) {
    return shown(exercise, Homework::hintsOf);
  }

  /** Grades the exercise's answer file, as {@code ./course grade} does. */
  public static Grade grade(String exercise) {
    return graded(exercise, Homework::gradeFile);
  }

  /** Grades a class defined in a cell. It needs the stub's signatures, and may have any name. */
  public static Grade grade(String exercise, Class<?> answer) {
    return graded(
        exercise,
        found ->
            Bytecode.behind(answer)
                .map(code -> checked(found, code))
                .orElseGet(() -> unchecked(found, answer))
                .withNote("To hand this in, copy it into " + found.answerName() + "."));
  }

  private static Viewable shown(String name, Function<Exercise, String> text) {
    Kit kit = Kit.find();
    return kit.omits(name)
        ? new Markdown(OMITTED)
        : new Markdown(text.apply(kit.exercise(name)), kit.exercise(name).dir());
  }

  private static Grade graded(String name, Function<Exercise, Result> grading) {
    Kit kit = Kit.find();
    return new Grade(
        kit.omits(name)
            ? new Result(name, name, "", List.of(), List.of(OMITTED))
            : grading.apply(kit.exercise(name)));
  }

  private static String statementOf(Exercise exercise) {
    // The statement sits inside a notebook, below its headings.
    String text = exercise.statement().replaceFirst("^# ", "### ").strip();
    return "%s\n\n%s Write your answer in `%s/%s/%s`."
        .formatted(
            text,
            exercise.rules().sentence(),
            Kit.EXERCISES,
            exercise.dir().getFileName(),
            exercise.answerName());
  }

  private static String hintsOf(Exercise exercise) {
    List<String> hints = exercise.hints();
    int count = Math.min(hints.size(), HINTS_SHOWN.merge(exercise.name(), 1, Integer::sum));
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append("**Hint %d of %d.** %s\n\n".formatted(i + 1, hints.size(), hints.get(i)));
    }
    return text + (count < hints.size() ? "Ask again for the next." : "There are no more hints.");
  }

  private static Result gradeFile(Exercise exercise) {
    try (Sandbox sandbox = new Sandbox()) {
      return sandbox.grade(exercise, exercise.answer());
    }
  }

  private static Result checked(Exercise exercise, Bytecode answer) {
    try (Sandbox sandbox = new Sandbox()) {
      return sandbox.grade(exercise, answer);
    }
  }

  private static Result unchecked(Exercise exercise, Class<?> answer) {
    return Result.zero(
        Suite.compile(exercise), "This kernel does not show the bytecode of " + answer + ".");
  }
}
