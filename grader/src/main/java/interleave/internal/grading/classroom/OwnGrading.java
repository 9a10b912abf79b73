package interleave.internal.grading.classroom;

import interleave.internal.TextFiles;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.own.Choice;
import interleave.internal.grading.own.Workspace;
import interleave.internal.grading.report.Escape;
import interleave.internal.grading.report.HtmlReport;
import interleave.internal.grading.report.TextReport;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Sandbox;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the grade command does with the files of the kit itself. */
public record OwnGrading(Kit kit, List<Exercise> exercises, PrintWriter out) {

  public void list() {
    for (Exercise exercise : exercises) {
      out.printf(
          "%-4s %-32s %-9s %s%s%n",
          exercise.notebook(),
          exercise.name(),
          exercise.kind(),
          exercise.title(),
          exercise.difficulty().isEmpty() ? "" : " (" + exercise.difficulty() + ")");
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
    List<String> counted = new ArrayList<>();
    Workspace work = new Workspace(kit);
    try (Sandbox sandbox = new Sandbox()) {
      for (Exercise exercise : exercises) {
        Optional<Choice> choice = solutions ? Optional.empty() : Choice.of(work, exercise, sandbox);
        Path file = solutions ? exercise.solution() : exercise.answer();
        Result result = choice.map(Choice::result).orElseGet(() -> sandbox.grade(exercise, file));
        choice.ifPresent(c -> c.notes().forEach(note -> counted.add(exercise + ": " + note)));
        results.add(result);
        String text = single ? TextReport.full(result) : TextReport.brief(result);
        out.println(json ? TextReport.json(submission, result) : text);
      }
    }
    String name = single && !solutions ? exercises.get(0).name() : submission;
    List<String> warnings = solutions ? List.of() : work.warnings();
    Path folder = reports != null ? reports : kit.home().resolve(".course/reports");
    Path report = folder.resolve(name + ".html");
    TextFiles.write(
        report, file -> file.write(HtmlReport.page("Grades: " + name, warnings, results)));
    if (json) {
      // Standard output is for the objects alone.
      Stream.concat(counted.stream(), warnings.stream())
          .map(Escape::line)
          .forEach(System.err::println);
    } else {
      if (!single) {
        out.println("Total: " + TextReport.total(results));
        if (exercises.stream().anyMatch(exercise -> exercise.withheld() > 0)) {
          out.println("Your instructor also grades hidden scenarios; the report says where.");
        }
        counted.stream().map(Escape::line).forEach(out::println);
      }
      warnings.stream().map(Escape::line).forEach(out::println);
      out.println("Report: " + report);
    }
  }
}
