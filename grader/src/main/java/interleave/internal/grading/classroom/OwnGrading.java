package interleave.internal.grading.classroom;

import interleave.internal.TextFiles;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.report.HtmlReport;
import interleave.internal.grading.report.TextReport;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Sandbox;
import java.io.IOException;
import java.io.PrintWriter;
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
      Checking.requireSolutions(exercises);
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
}
