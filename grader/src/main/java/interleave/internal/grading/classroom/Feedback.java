package interleave.internal.grading.classroom;

import interleave.internal.TextFiles;
import interleave.internal.grading.intake.Platform;
import interleave.internal.grading.intake.Student;
import interleave.internal.grading.report.HtmlReport;
import interleave.internal.grading.report.Standing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The pages to return to students: one each, and all in a zip where the platform takes one. */
final class Feedback {
  private final OutFolder out;
  private final boolean hidden;

  /** Removes the last run's, which may show what this run leaves out, or a grade that changed. */
  Feedback(OutFolder out, List<Student> students, boolean hidden) throws IOException {
    this.out = out;
    this.hidden = hidden;
    for (Student student : students) {
      OutFolder.requireOurs(file(student));
    }
    Files.deleteIfExists(out.feedbackZip());
    for (Path file : Folders.list(Files.createDirectories(out.feedback()))) {
      if (file.toString().endsWith(".html") && OutFolder.signed(file)) {
        Files.delete(file);
      }
    }
  }

  void write(Student student, String name, List<String> notes, Standing standing)
      throws IOException {
    String page = HtmlReport.page("Feedback: " + name, notes, standing, hidden);
    TextFiles.write(file(student), file -> file.write(OutFolder.SIGNATURE + page));
  }

  /** Writes the zip if there can be one. Returns what to tell the instructor. */
  List<String> pack(Path download, Platform platform, List<Student> graded) throws IOException {
    ReturnNames names = new ReturnNames(download, platform);
    Map<String, Path> entries = new TreeMap<>();
    List<String> unnamed = new ArrayList<>();
    for (Student student : graded) {
      names
          .of(student)
          .ifPresentOrElse(
              name -> entries.put(name, file(student)), () -> unnamed.add(student.submission()));
    }
    List<String> lines = new ArrayList<>(List.of("Feedback: " + out.feedback()));
    if (!entries.isEmpty()) {
      OutFolder.replace(out.feedbackZip(), file -> file.write(zip(entries)));
      lines.add("The same, to upload to %s: %s".formatted(platform.title(), out.feedbackZip()));
      if (!unnamed.isEmpty()) {
        lines.add(
            "  Return these by hand, as it has no name for them: " + String.join(", ", unnamed));
      }
    }
    return lines;
  }

  private Path file(Student student) {
    return out.feedback().resolve(student.fileName() + ".html");
  }

  /** A page that must go by the name of a zip is put in one. */
  private static byte[] zip(Map<String, Path> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setComment(OutFolder.SIGNATURE);
      zip.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, Path> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(
            entry.getKey().endsWith(".zip")
                ? zip(Map.of("feedback.html", entry.getValue()))
                : Files.readAllBytes(entry.getValue()));
      }
    }
    return bytes.toByteArray();
  }
}
