package interleave.internal.grading.classroom;

import com.google.gson.Gson;
import interleave.internal.TextFiles;
import interleave.internal.grading.classroom.SavedResults.Saved;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.intake.Download;
import interleave.internal.grading.intake.Student;
import interleave.internal.grading.intake.Submission;
import interleave.internal.grading.report.Escape;
import interleave.internal.grading.report.Gradebook;
import interleave.internal.grading.report.Gradebook.Row;
import interleave.internal.grading.report.HtmlReport;
import interleave.internal.grading.report.JunitXml;
import interleave.internal.grading.report.TextReport;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Sandbox;
import interleave.internal.grading.run.Suite;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Grades a folder of submissions, several at a time, each in a child JVM of its own. */
public final class ClassGrading {
  private record Task(Exercise exercise, Suite suite, String fingerprint) {}

  private final List<Exercise> exercises;
  private final Path out;
  private final int jobs;
  private final Consumer<String> progress;
  private int finished;

  public ClassGrading(List<Exercise> exercises, Path out, int jobs, Consumer<String> progress) {
    this.exercises = exercises;
    this.out = out;
    this.jobs = jobs;
    this.progress = progress;
  }

  /** Writes the gradebook and the reports. Returns whether every submission has a grade. */
  public boolean run(Path submissions, PrintWriter stdout, boolean json) throws IOException {
    try (Download download = Download.open(submissions, out)) {
      return run(download.students(), stdout, json);
    }
  }

  private boolean run(List<Student> students, PrintWriter stdout, boolean json) throws IOException {
    Path gradebook = out.resolve("gradebook.csv");
    if (Files.exists(gradebook) && !Files.isDirectory(out.resolve("results"))) {
      throw new GradingException(gradebook + " is not from an earlier run. Choose another --out.");
    }
    Files.createDirectories(out.resolve("results"));
    List<Row> rows = gradeAll(students, tasks());
    List<String> names = exercises.stream().map(Exercise::name).toList();
    TextFiles.write(gradebook, file -> file.write(Gradebook.csv(names, rows)));
    for (Row row : rows) {
      if (json) {
        row.results().forEach(result -> stdout.println(TextReport.json(row.submission(), result)));
      } else {
        row.notes().forEach(note -> stdout.println(Escape.line(row.submission() + ": " + note)));
      }
    }
    long graded = rows.stream().filter(row -> !row.results().isEmpty()).count();
    if (!json) {
      stdout.printf("Graded %d of %d submissions. Gradebook: %s%n", graded, rows.size(), gradebook);
    }
    return graded == rows.size();
  }

  private List<Task> tasks() throws IOException {
    String code = Fingerprints.ofCode();
    List<Task> tasks = new ArrayList<>();
    for (Exercise exercise : exercises) {
      Suite suite = Suite.compile(exercise);
      tasks.add(new Task(exercise, suite, Fingerprints.of(code + new Gson().toJson(suite))));
    }
    return tasks;
  }

  private List<Row> gradeAll(List<Student> students, List<Task> tasks) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      List<Future<Row>> pending = new ArrayList<>();
      students.forEach(s -> pending.add(pool.submit(() -> grade(s, tasks, students.size()))));
      List<Row> rows = new ArrayList<>();
      for (Future<Row> row : pending) {
        rows.add(row.get());
      }
      return rows;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Grading was interrupted. Run it again to resume.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }

  private Row grade(Student student, List<Task> tasks, int classSize) throws IOException {
    Submission submission = Submission.read(student, exercises);
    List<String> notes = new ArrayList<>(submission.notes());
    Path state = out.resolve("results").resolve(student.fileName() + ".json");
    SavedResults saved = SavedResults.load(state);
    List<Result> results = new ArrayList<>();
    boolean resumed;
    try (Sandbox sandbox = new Sandbox()) {
      tasks.forEach(task -> results.add(result(task, submission, saved, sandbox)));
      resumed = !sandbox.used() && Files.exists(state);
    } catch (GradingException e) {
      notes.add("Not graded; run again to retry. " + e.getMessage());
      tell(classSize, student.submission() + ": not graded");
      return new Row(student.submission(), List.of(), notes, "");
    }
    saved.save(state);
    String report = writeReports(student, notes, results);
    tell(
        classSize,
        student.submission() + ": " + TextReport.total(results) + (resumed ? " (as before)" : ""));
    return new Row(
        student.submission(),
        results.stream().map(Result::withoutPictures).toList(),
        notes,
        report);
  }

  private static Result result(
      Task task, Submission submission, SavedResults saved, Sandbox sandbox) {
    SourceFile answer;
    try {
      answer = submission.candidates(task.exercise).get(0).source();
    } catch (Rejected e) {
      saved.results().remove(task.exercise.name());
      return Result.zero(task.suite, e.reason());
    }
    String fingerprint = Fingerprints.of(task.fingerprint + answer.text());
    Saved before = saved.results().get(task.exercise.name());
    if (before != null && fingerprint.equals(before.fingerprint())) {
      return before.result();
    }
    Result result = sandbox.grade(task.exercise, answer, task::suite);
    saved.results().put(task.exercise.name(), new Saved(fingerprint, result));
    return result;
  }

  private String writeReports(Student student, List<String> notes, List<Result> results)
      throws IOException {
    String report = "reports/" + student.fileName() + ".html";
    String page = HtmlReport.page("Grades: " + student.submission(), notes, results);
    TextFiles.write(out.resolve(report), file -> file.write(page));
    TextFiles.write(
        out.resolve("junit").resolve(student.fileName() + ".xml"),
        file -> file.write(JunitXml.of(student.submission(), results)));
    return report;
  }

  private synchronized void tell(int classSize, String text) {
    progress.accept("[%d/%d] %s".formatted(++finished, classSize, Escape.line(text)));
  }
}
