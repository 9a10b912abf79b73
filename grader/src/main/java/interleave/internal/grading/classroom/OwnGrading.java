package interleave.internal.grading.classroom;

import interleave.internal.TextFiles;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.report.HtmlReport;
import interleave.internal.grading.report.TextReport;
import interleave.internal.grading.run.ExerciseCheck;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Sandbox;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the grade command does with the files of the kit itself. */
public record OwnGrading(Kit kit, List<Exercise> exercises, PrintWriter out) {

  public void list() {
    for (Exercise exercise : exercises) {
      out.printf(
          "%-4s %-32s %-9s %s%n",
          exercise.notebook(), exercise.name(), exercise.kind(), exercise.title());
    }
  }

  /** Prints each result as it comes, and writes one HTML report for all. */
  public void grade(boolean solutions, boolean json, @Nullable Path reports) throws IOException {
    if (solutions) {
      requireSolutions();
    }
    String submission = solutions ? "solutions" : "answers";
    boolean single = exercises.size() == 1;
    List<Result> results = new ArrayList<>();
    try (Sandbox sandbox = new Sandbox()) {
      for (Exercise exercise : exercises) {
        Result result =
            sandbox.grade(exercise, solutions ? exercise.solution() : exercise.answer());
        results.add(result);
        String text = single ? TextReport.full(result) : TextReport.brief(result);
        out.println(json ? TextReport.json(submission, result) : text);
      }
    }
    String name = single && !solutions ? exercises.get(0).name() : submission;
    Path folder = reports != null ? reports : kit.home().resolve(".course/reports");
    Path report = folder.resolve(name + ".html");
    TextFiles.write(
        report, file -> file.write(HtmlReport.page("Grades: " + name, List.of(), results)));
    if (!json) {
      if (!single) {
        out.println("Total: " + TextReport.total(results));
        if (exercises.stream().anyMatch(exercise -> exercise.withheld() > 0)) {
          out.println("Your instructor also grades hidden scenarios; the report says where.");
        }
      }
      out.println("Report: " + report);
    }
  }

  /** Returns whether every exercise is sound. */
  public boolean check(boolean saveStubs) throws IOException {
    requireSolutions();
    boolean sound = true;
    for (Exercise exercise : exercises) {
      SourceFile current = SourceFile.read(exercise.answer());
      ExerciseCheck check = ExerciseCheck.of(exercise, saveStubs ? current : exercise.stub());
      out.println(exercise + (check.faults().isEmpty() ? " is sound." : " has faults."));
      check.log().forEach(line -> out.println("  " + line));
      check.faults().forEach(fault -> out.println("  FAULT: " + fault));
      sound &= check.faults().isEmpty();
      if (saveStubs && check.faults().isEmpty()) {
        TextFiles.write(
            exercise.dir().resolve(Exercise.SAVED_STUB), file -> file.write(current.text()));
        out.println("  Saved " + current.name() + " as " + Exercise.SAVED_STUB + ".");
      } else if (!saveStubs && !(exercise.hasSavedStub() && current.equals(exercise.stub()))) {
        out.println(
            "  %s has not been saved as %s. If it is the stub to hand out, add --save-stub."
                .formatted(current.name(), Exercise.SAVED_STUB));
      }
    }
    return sound;
  }

  private void requireSolutions() {
    for (Exercise exercise : exercises) {
      if (!Files.exists(exercise.solution())) {
        throw new GradingException(
            "There is no solution to " + exercise + " here. Handouts have none.");
      }
    }
  }
}
