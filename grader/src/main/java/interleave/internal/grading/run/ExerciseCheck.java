package interleave.internal.grading.run;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.exercise.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Tests a grader: solutions get full marks, the stub gets none, and wrong answers lose some. */
public final class ExerciseCheck {
  private final Exercise exercise;
  private final Suite suite;
  private final List<String> log = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  /** Whether a wrong answer's first refutation is enough, and then leaves nothing in the log. */
  private final boolean brief;

  private ExerciseCheck(Exercise exercise, boolean brief) {
    this.exercise = exercise;
    this.brief = brief;
    this.suite = Suite.compile(exercise);
  }

  public static ExerciseCheck of(Exercise exercise) {
    return of(exercise, exercise.stub());
  }

  /** With another stub than the saved one. */
  public static ExerciseCheck of(Exercise exercise, SourceFile stub) {
    return new ExerciseCheck(exercise, false).run(stub);
  }

  /** Finds the same faults sooner, but logs only those wrong answers that are at fault. */
  public static ExerciseCheck briefly(Exercise exercise) {
    return new ExerciseCheck(exercise, true).run(exercise.stub());
  }

  private ExerciseCheck run(SourceFile stub) {
    checkStub(stub);
    checkSolutions();
    checkWrongAnswers();
    require(exercise.hints().size() >= 2, "hints.md needs a numbered list of 2 or more.");
    return this;
  }

  /** Each answer's score, and why it lost points. */
  public List<String> log() {
    return List.copyOf(log);
  }

  /** Empty if the exercise is sound. */
  public List<String> faults() {
    return List.copyOf(faults);
  }

  private void checkStub(SourceFile stub) {
    Result result = grade("the stub", stub);
    require(result.problem().isEmpty(), "The stub must compile and keep the rules.");
    require(result.score() == 0, "The stub earns points. Let those tests need another.");
  }

  private void checkSolutions() {
    List<Path> solutions = new ArrayList<>(exercise.otherSolutions());
    if (Files.exists(exercise.solution())) {
      solutions.add(0, exercise.solution());
    } else {
      faults.add("There is no solution/" + exercise.answerName() + ".");
    }
    for (Path file : solutions) {
      String name = "solution/" + file.getFileName();
      Result result = grade(name, SourceFile.read(file));
      require(result.marks().stream().allMatch(Mark::passed), name + " does not pass every test.");
    }
  }

  private void checkWrongAnswers() {
    int wanted = exercise.asksForCode() ? 3 : 1;
    require(
        exercise.wrongAnswers().size() >= wanted,
        "A %s exercise needs %d or more files in wrong/.".formatted(exercise.kind(), wanted));
    for (Path file : exercise.wrongAnswers()) {
      if (brief && isRefuted(SourceFile.read(file))) {
        continue;
      }
      String name = "wrong/" + file.getFileName();
      Result result = grade(name, SourceFile.read(file));
      require(result.score() < result.max(), name + " gets full marks.");
      require(
          result.score() == result.max() || result.marks().stream().anyMatch(Mark::refuted),
          name + " must be refuted by a test, not by the compiler, a rule or a limit.");
    }
  }

  private boolean isRefuted(SourceFile answer) {
    try {
      return new LazyMarker(suite, answer).isRefuted();
    } catch (Rejected e) {
      return false;
    }
  }

  private Result grade(String name, SourceFile answer) {
    Result result = Marker.grade(suite, answer);
    log.add("%s: %d/%d %s".formatted(name, result.score(), result.max(), result.problem()).strip());
    result.marks().stream()
        .filter(Mark::wentWrong)
        .forEach(mark -> log.add("    " + mark.summary()));
    return result;
  }

  private void require(boolean sound, String fault) {
    if (!sound) {
      faults.add(fault);
    }
  }
}
