package interleave.internal.grading.classroom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import interleave.internal.TextFiles;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.intake.Student;
import interleave.internal.grading.report.HtmlReport;
import interleave.internal.grading.report.JunitXml;
import interleave.internal.grading.report.Standing;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;

/** Where a class's grading puts what it writes. */
record OutFolder(Path dir) {
  /** Starts our pages and ends our zip, to tell them from an instructor's files of such names. */
  static final String SIGNATURE = "<!-- Written by course grade -->\n";

  /** What {@link #replace} puts in a file. */
  interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  Path gradebook() {
    return dir.resolve("gradebook.csv");
  }

  Path classPage() {
    return dir.resolve("class.html");
  }

  Path feedback() {
    return dir.resolve("feedback");
  }

  Path feedbackZip() {
    return dir.resolve("feedback.zip");
  }

  /** Holds the copies of platforms' sheets. */
  Path imports() {
    return dir.resolve("import");
  }

  Path results(Student student) {
    return dir.resolve("results").resolve(student.fileName() + ".json");
  }

  /** Refuses to write over what no run wrote, or over one of the instructor's {@code inputs}. */
  void check(List<Path> inputs) throws IOException {
    boolean fresh = !Files.isDirectory(dir.resolve("results"));
    for (Path ours : List.of(gradebook(), classPage(), feedback(), feedbackZip(), imports())) {
      if (!Files.exists(ours)) {
        continue;
      }
      for (Path input : inputs) {
        if (Files.exists(input) && input.toRealPath().startsWith(ours.toRealPath())) {
          throw new GradingException(
              "Grading writes %s, so %s must lie elsewhere.".formatted(ours, input));
        }
      }
      if (fresh && ours.equals(gradebook())) {
        throw foreign(ours);
      }
    }
    requireOurs(classPage());
    requireOurs(feedbackZip());
  }

  /** For a page or zip that is about to be replaced. */
  static void requireOurs(Path file) throws IOException {
    if (Files.exists(file) && !signed(file)) {
      throw foreign(file);
    }
  }

  static boolean signed(Path file) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) < SIGNATURE.length()) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(file.toString().endsWith(".zip") ? Files.size(file) - SIGNATURE.length() : 0);
      return new String(in.readNBytes(SIGNATURE.length()), ISO_8859_1).equals(SIGNATURE);
    }
  }

  private static GradingException foreign(Path file) {
    return new GradingException(
        file + " is not from an earlier run. Move it, or choose another --out.");
  }

  /** From now on the folder counts as that of a run. */
  void begin() throws IOException {
    Files.createDirectories(dir.resolve("results"));
  }

  /** Returns the path of the HTML report, from this folder. */
  String writeReports(Student student, List<String> notes, Standing standing) throws IOException {
    String report = "reports/" + student.fileName() + ".html";
    String page = HtmlReport.page("Grades: " + student.submission(), notes, standing, true);
    TextFiles.write(dir.resolve(report), file -> file.write(page));
    TextFiles.write(
        dir.resolve("junit").resolve(student.fileName() + ".xml"),
        file -> file.write(JunitXml.of(student.submission(), standing.results())));
    return report;
  }

  /** If this fails or is cut short, an older file stays as it was. */
  static void replace(Path file, Bytes content) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      try (OutputStream out = Files.newOutputStream(draft)) {
        content.writeTo(out);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
