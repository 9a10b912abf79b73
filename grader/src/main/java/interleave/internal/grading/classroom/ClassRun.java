package interleave.internal.grading.classroom;

import interleave.internal.TextFiles;
import interleave.internal.grading.classroom.StudentGrading.Graded;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.intake.Download;
import interleave.internal.grading.intake.Platform;
import interleave.internal.grading.intake.Student;
import interleave.internal.grading.intake.Submission;
import interleave.internal.grading.report.ClassPage;
import interleave.internal.grading.report.Escape;
import interleave.internal.grading.report.Gradebook;
import interleave.internal.grading.report.Gradebook.Label;
import interleave.internal.grading.report.Gradebook.Row;
import interleave.internal.grading.report.Losses;
import interleave.internal.grading.report.Standing;
import interleave.internal.grading.report.Tally;
import interleave.internal.grading.run.Sandbox;
import interleave.internal.grading.sheet.Person;
import interleave.internal.grading.sheet.WriteBack;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** One run over a class: from its uploads to the files in the output folder. */
final class ClassRun {
  private final List<Student> students;
  private final Platform platform;
  private final OutFolder out;
  private final ClassOptions options;
  private final Consumer<String> progress;
  private final StudentGrading grading;
  private final Overrides overrides;
  private final Optional<WriteBack> sheet;
  private final Feedback feedback;
  private final Tally tally = new Tally();
  private int finished;

  /** Reads the instructor's files, and changes nothing if one is faulty. */
  ClassRun(
      Download download,
      List<Exercise> exercises,
      OutFolder out,
      ClassOptions options,
      Consumer<String> progress)
      throws IOException {
    this.students = download.students();
    this.platform = download.platform();
    this.out = out;
    this.options = options;
    this.progress = progress;
    this.grading = new StudentGrading(exercises);
    this.overrides = new Overrides(students, grading.maximums());
    if (options.overrides() != null || Files.exists(overridesFile())) {
      overrides.read(overridesFile());
    }
    List<Person> people = students.stream().map(this::person).toList();
    this.sheet =
        options.sheet() == null
            ? Optional.empty()
            : Optional.of(new WriteBack(options.sheet(), options.column(), platform, people));
    this.feedback = new Feedback(out, students, options.hidden());
    out.begin();
  }

  /** Writes each student's own files. {@code uploads} and the rows are in the students' order. */
  List<Row> grade(List<Submission> uploads, int jobs) throws IOException {
    List<Integer> places = IntStream.range(0, students.size()).boxed().toList();
    int answers = students.size() * grading.maximums().size() / jobs;
    return Jobs.map(
        jobs,
        places,
        (i, sandbox) -> {
          sandbox.expect(answers);
          return grade(students.get(i), uploads.get(i), sandbox);
        });
  }

  private Row grade(Student student, Submission upload, Sandbox sandbox) throws IOException {
    Label label = label(student);
    List<String> notes = new ArrayList<>(upload.notes());
    Path state = out.results(student);
    SavedResults saved = SavedResults.load(state);
    Graded graded;
    try {
      graded = grading.grade(upload, saved, sandbox);
    } catch (GradingException e) {
      notes.add("Not graded; run again to retry. " + e.getMessage());
      tell(student, "not graded");
      return new Row(label, null, notes, "");
    }
    boolean asBefore = graded.unchanged() && Files.exists(state);
    saved.save(state);
    notes.addAll(graded.notes());
    Standing standing = overrides.standing(student, graded.results());
    String report = out.writeReports(student, notes, standing);
    feedback.write(student, label.name(), notes, standing);
    tally.add(student.submission(), graded.results());
    notes.addAll(Losses.notes(graded.results()));
    notes.addAll(standing.notes());
    sheet
        .flatMap(s -> s.obstacle(person(student)))
        .ifPresent(why -> notes.add("Not in the platform's sheet: " + why + "."));
    tell(student, standing.fraction() + (asBefore ? " (as before)" : ""));
    return new Row(label, standing.withoutPictures(), notes, report);
  }

  /** Writes the files of the whole class. Returns where they are, to tell the instructor. */
  List<String> write(List<Row> rows, Path download, List<String> warnings) throws IOException {
    List<String> exercises = List.copyOf(grading.maximums().keySet());
    TextFiles.write(out.gradebook(), file -> file.write(Gradebook.csv(exercises, rows)));
    List<Standing> standings = rows.stream().map(Row::standing).filter(Objects::nonNull).toList();
    String page = new ClassPage(standings, options.hidden()).html(warnings, tally);
    TextFiles.write(out.classPage(), file -> file.write(OutFolder.SIGNATURE + page));

    List<String> lines = new ArrayList<>();
    lines.add(
        "Graded %d of %d submissions. Gradebook: %s"
            .formatted(standings.size(), rows.size(), out.gradebook()));
    if (Files.exists(overridesFile())) {
      lines.add("Students with a line in %s: %d".formatted(overridesFile(), overrides.adjusted()));
      if (!OverrideLine.isUnicode(overridesFile())) {
        lines.add("  It was read as Windows-1252. If letters look wrong, save it as CSV UTF-8.");
      }
    }
    lines.add("Class page: " + out.classPage());
    // Moodle would take a group's number for a participant's.
    List<Student> single = new ArrayList<>(standings(rows).keySet());
    single.removeIf(student -> sheet.filter(s -> s.isGroup(person(student))).isPresent());
    lines.addAll(feedback.pack(download, platform, single));
    if (options.hidden() && grading.hasHiddenTests()) {
      lines.add("Feedback and class page show hidden scenarios. --without-hidden leaves them out.");
    }
    if (options.due() != null && students.stream().allMatch(s -> s.submitted().isEmpty())) {
      lines.add("--due has no effect: this download does not tell when students handed in.");
    }
    return lines;
  }

  /** Fills in the platform's sheet, if one was given. Returns what to tell the instructor. */
  List<String> writeSheet(List<Row> rows) throws IOException {
    Map<Person, BigDecimal> totals = new HashMap<>();
    standings(rows).forEach((student, standing) -> totals.put(person(student), standing.total()));
    Path given = options.sheet();
    if (given == null || totals.isEmpty()) {
      return Files.exists(out.imports())
          ? List.of(out.imports() + " is from an earlier run. Give --sheet to renew it.")
          : List.of();
    }
    BigDecimal max = standings(rows).values().iterator().next().max();
    Path copy = out.imports().resolve(given.getFileName());
    List<String> lines = new ArrayList<>(List.of("Sheet to import: " + copy));
    OutFolder.replace(copy, file -> lines.addAll(sheet.orElseThrow().fill(totals, max, file)));
    return lines;
  }

  /** Of those who have a grade. */
  private Map<Student, Standing> standings(List<Row> rows) {
    Map<Student, Standing> standings = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Standing standing = rows.get(i).standing();
      if (standing != null) {
        standings.put(students.get(i), standing);
      }
    }
    return standings;
  }

  private Label label(Student student) {
    // The sheet has a name where the download has lastfirst or a username.
    String name =
        sheet
            .filter(s -> platform != Platform.MOODLE && platform != Platform.BRIGHTSPACE)
            .flatMap(s -> s.name(person(student)))
            .orElse(student.name());
    return new Label(
        student.submission(),
        name,
        student.id(),
        late(student).map(late -> late ? "yes" : "no").orElse(""),
        student.submitted().map(LocalDateTime::toString).orElse(""));
  }

  /** The instructor's deadline goes before the platform's word. */
  private Optional<Boolean> late(Student student) {
    LocalDateTime due = options.due();
    Optional<Boolean> byTime =
        due == null ? Optional.empty() : student.submitted().map(due::isBefore);
    return byTime.or(student::late).or(() -> sheet.flatMap(s -> s.late(person(student))));
  }

  private Person person(Student student) {
    return new Person(student.submission(), student.name(), student.id(), overrides.row(student));
  }

  private Path overridesFile() {
    return Objects.requireNonNullElse(options.overrides(), out.dir().resolve(Overrides.FILE));
  }

  private synchronized void tell(Student student, String text) {
    String line = Escape.line(student.submission() + ": " + text);
    progress.accept("[%d/%d] %s".formatted(++finished, students.size(), line));
  }
}
