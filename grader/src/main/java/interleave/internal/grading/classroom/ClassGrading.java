package interleave.internal.grading.classroom;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.intake.Download;
import interleave.internal.grading.intake.Submission;
import interleave.internal.grading.report.Escape;
import interleave.internal.grading.report.Gradebook.Row;
import interleave.internal.grading.report.Standing;
import interleave.internal.grading.report.TextReport;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Grades a class's download, and tells the instructor what came of it. */
public final class ClassGrading {
  private final List<Exercise> exercises;
  private final OutFolder out;
  private final int jobs;
  private final Consumer<String> progress;

  public ClassGrading(List<Exercise> exercises, Path out, int jobs, Consumer<String> progress) {
    this.exercises = exercises;
    this.out = new OutFolder(out);
    this.jobs = jobs;
    this.progress = progress;
  }

  /** Writes the gradebook and the reports. Returns whether every submission has a grade. */
  public boolean run(Path submissions, PrintWriter stdout, boolean json) throws IOException {
    return run(submissions, ClassOptions.PLAIN, stdout, json);
  }

  /** The same with options. Whatever is wrong with them is refused before an answer is graded. */
  public boolean run(Path submissions, ClassOptions options, PrintWriter stdout, boolean json)
      throws IOException {
    out.check(
        Stream.of(submissions, options.sheet(), options.overrides())
            .filter(Objects::nonNull)
            .toList());
    try (Download download = Download.open(submissions, out.dir())) {
      List<Submission> uploads =
          Jobs.map(jobs, download.students(), (s, sandbox) -> Submission.read(s, exercises));
      Scope scope = new Scope(exercises, uploads, options);
      List<String> warnings = scope.warnings(options.flags(submissions, out.dir()));
      if (options.sheet() != null && scope.doubtful()) {
        throw new GradingException(
            "Nothing was graded, since wrong marks could reach the platform.\n"
                + String.join("\n", warnings));
      }
      ClassRun run = new ClassRun(download, scope.graded(), out, options, progress);
      if (!json) {
        warnings.forEach(progress); // Now, while it can still save the wait.
      }
      List<Row> rows = run.grade(uploads, jobs);
      List<String> written = run.write(rows, submissions, warnings);
      List<String> summary = new ArrayList<>(download.notes());
      if (json) {
        rows.forEach(row -> printJson(row, stdout));
      } else {
        rows.forEach(row -> printNotes(row, stdout));
        summary.addAll(written);
      }
      summary.addAll(run.writeSheet(rows));
      if (!warnings.isEmpty()) {
        summary.add("");
        summary.addAll(warnings);
      }
      summary.stream().map(Escape::line).forEach(json ? progress : stdout::println);
      return rows.stream().allMatch(row -> row.standing() != null);
    }
  }

  private static void printNotes(Row row, PrintWriter stdout) {
    row.notes()
        .forEach(note -> stdout.println(Escape.line(row.label().submission() + ": " + note)));
  }

  private static void printJson(Row row, PrintWriter stdout) {
    Standing standing = row.standing();
    if (standing != null) {
      String submission = row.label().submission();
      standing
          .results()
          .forEach(r -> stdout.println(TextReport.json(submission, r, standing.score(r))));
    }
  }
}
