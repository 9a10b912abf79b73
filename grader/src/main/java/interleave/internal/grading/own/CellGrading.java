package interleave.internal.grading.own;

import interleave.internal.grading.exercise.Bytecode;
import interleave.internal.grading.exercise.CellAnswer;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Notebook;
import interleave.internal.grading.exercise.NotebookAnswers;
import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Sandbox;
import interleave.internal.grading.run.Suite;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Grades a class in a running notebook. It is made into a file just as it is from the saved
 * notebook, so that a cell shows the grade that its hand-in will get.
 */
public final class CellGrading {
  /** How JShell names a class that is at the top level of a cell. */
  private static final Pattern IN_CELL = Pattern.compile("REPL\\.\\$JShell\\$[^$]+\\$[^$]+");

  /** The cells that the kernel has run, oldest first. */
  private static final Set<String> RUN = new LinkedHashSet<>();

  private CellGrading() {}

  /** The kernel calls this before it runs a cell. */
  public static synchronized void running(String cell) {
    RUN.remove(cell);
    RUN.add(cell);
  }

  private static synchronized Notebook ran() {
    return Notebook.ran(List.copyOf(RUN));
  }

  /** Empty if the class is still the stub, which is not run. */
  public static Optional<Result> grade(Exercise exercise, Class<?> type) {
    try {
      Notebook ran = ran();
      Optional<CellAnswer> cell =
          IN_CELL.matcher(type.getName()).matches()
              ? NotebookAnswers.named(type.getSimpleName(), ran, exercise)
              : Optional.empty();
      if (cell.isEmpty()) {
        return Optional.of(withoutSource(exercise, type));
      }
      return cell.filter(answer -> !exercise.isStub(answer.source()))
          .map(answer -> fromSource(exercise, answer).withNote(handingIn(exercise, answer, ran)));
    } catch (Rejected e) {
      return Optional.of(Result.zero(Suite.compile(exercise), e.reason()));
    }
  }

  private static Result fromSource(Exercise exercise, CellAnswer answer) {
    try (Sandbox sandbox = new Sandbox()) {
      Result result = sandbox.grade(exercise, answer.source(), () -> Suite.compile(exercise));
      return explained(result, answer);
    }
  }

  private static String handingIn(Exercise exercise, CellAnswer answer, Notebook ran) {
    if (NotebookAnswers.isLessons(answer.className(), ran)) {
      return "This is the lesson's own class, so it is not taken as your answer.";
    }
    // A kernel runs in its notebook's folder.
    return Workspace.covers(exercise.kit(), Path.of(""))
        ? "Save the notebook, so that ./course submit finds this answer."
        : "This notebook is not in the course's folder notebooks, so ./course submit will not find"
            + " this answer. Move it there.";
  }

  private static Result withoutSource(Exercise exercise, Class<?> type) {
    Optional<Bytecode> code = Bytecode.behind(type);
    if (code.isEmpty()) {
      return Result.zero(
          Suite.compile(exercise),
          "%s cannot be graded here, because neither its source nor its class file can be read. Run"
                  .formatted(type.getSimpleName())
              + " the notebook with ./course lab, or save it and use ./course grade.");
    }
    try (Sandbox sandbox = new Sandbox()) {
      return sandbox
          .grade(exercise, code.get())
          .withNote(
              "Only a class at the top level of a cell, or in %s, is handed in."
                  .formatted(exercise.answerName()));
    }
  }

  /** Says why a class that compiles in its notebook does not compile alone. */
  static Result explained(Result result, CellAnswer answer) {
    List<String> missing =
        answer.outside().stream()
            .filter(name -> (result.problem() + "\n").contains(" variable " + name + "\n"))
            .toList();
    return missing.isEmpty()
        ? result
        : result.withNote(
            "An answer is graded without the notebook's variables. Declare %s inside the class."
                .formatted(String.join(" and ", missing)));
  }
}
