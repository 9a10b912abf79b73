package interleave.grader;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.Starter;
import interleave.internal.grading.own.CellGrading;
import interleave.internal.grading.own.Choice;
import interleave.internal.grading.own.MaxPoints;
import interleave.internal.grading.own.Progress;
import interleave.internal.grading.own.ProgressView;
import interleave.internal.grading.own.WorkedSolution;
import interleave.internal.grading.own.Workspace;
import interleave.internal.grading.report.Markdown;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Sandbox;
import interleave.view.Viewable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The exercises, from a notebook. Each is known by its name, such as {@code dekker}. */
public final class Homework {
  private static final Map<String, Integer> HINTS_SHOWN = new ConcurrentHashMap<>();

  private static final Viewable OMITTED =
      new Markdown("This exercise is not part of your handout.");

  private Homework() {}

  /** The task, its rules and where to write the answer. */
  public static Viewable statement(String exercise) {
    return shown(exercise, found -> new Markdown(statementOf(found), found.dir()));
  }

  /** The hints so far, and one more each time that this is called. */
  public static Viewable hint(String exercise) {
    return shown(exercise, found -> new Markdown(hintsOf(found), found.dir()));
  }

  /** The text of the exercise's starter cell, to copy into a cell. */
  public static Viewable starter(String exercise) {
    return shown(exercise, found -> new Markdown(Markdown.fenced("java", Starter.cell(found))));
  }

  /** A worked solution. A class's handout has none. */
  public static Viewable solution(String exercise) {
    return shown(exercise, WorkedSolution::of);
  }

  /** Every exercise, with its difficulty and the score of its saved answer. */
  public static Viewable progress() {
    return new ProgressView(Progress.of(Kit.find()));
  }

  /** Grades the saved answer, in a notebook or in its file, as {@code ./course grade} does. */
  public static Grade grade(String exercise) {
    return graded(exercise, Homework::gradeSaved);
  }

  /** Grades a class defined in a cell. It needs the stub's signatures, and may have any name. */
  public static Grade grade(String exercise, Class<?> answer) {
    return graded(
        exercise,
        found ->
            CellGrading.grade(found, answer).map(Grade::new).orElseGet(() -> untouched(found)));
  }

  private static Viewable shown(String name, Function<Exercise, Viewable> view) {
    Kit kit = Kit.find();
    return kit.omits(name) ? OMITTED : view.apply(kit.exercise(name));
  }

  private static Grade graded(String name, Function<Exercise, Grade> grading) {
    Kit kit = Kit.find();
    return kit.omits(name) ? new Grade(0, OMITTED) : grading.apply(kit.exercise(name));
  }

  private static String statementOf(Exercise exercise) {
    // The statement sits inside a notebook, below its headings.
    String text = exercise.statement().replaceFirst("^# ", "### ").strip();
    return "%s\n\n%s%s Write your answer in its starter cell, or in `%s/%s/%s`."
        .formatted(
            text,
            exercise.difficulty().isEmpty() ? "" : "Difficulty: " + exercise.difficulty() + ". ",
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

  private static Grade gradeSaved(Exercise exercise) {
    Workspace work = new Workspace(exercise.kit());
    try (Sandbox sandbox = new Sandbox()) {
      Result result =
          Choice.of(work, exercise, sandbox)
              .map(Choice::result)
              .orElseGet(() -> sandbox.grade(exercise, exercise.answer()));
      for (String warning : work.warnings()) {
        result = result.withNote(warning);
      }
      return new Grade(result);
    }
  }

  private static Grade untouched(Exercise exercise) {
    int max = MaxPoints.of(exercise);
    String text =
        "**Not started:** %s, %d points. Edit the class and run this cell again."
            .formatted(exercise.name(), max);
    if (List.of("repair", "proof").contains(exercise.kind())) {
      text += " To see how it fails now, run `Homework.grade(\"%s\")`.".formatted(exercise.name());
    }
    return new Grade(max, new Markdown(text));
  }
}
