package interleave.internal.grading.classroom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import interleave.internal.grading.intake.Platform;
import interleave.internal.grading.intake.Student;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What a file must be called for a platform's bulk upload to give it to the right student. */
final class ReturnNames {
  /** As in Canvas's own reading, the first two numbers are the student's and the attachment's. */
  private static final Pattern CANVAS = Pattern.compile("(?s)(?:.*?_)??(\\d+)_(\\d+)_.*");

  private static final int MOST_WRAPPERS = 3;

  private final Platform platform;
  private final List<String> files;

  ReturnNames(Path download, Platform platform) throws IOException {
    this.platform = platform;
    this.files = platform == Platform.CANVAS ? fileNames(download) : List.of();
  }

  Optional<String> of(Student student) {
    if (!student.id().matches("\\d+")) {
      return Optional.empty();
    }
    // Both platforms split the name at underscores, and look for numbers.
    String name = student.name().replaceAll("[^\\p{L}\\p{M}]+", " ").strip();
    String start = (name.isEmpty() ? "student" : name) + "_" + student.id() + "_";
    return switch (platform) {
      case MOODLE -> Optional.of(start + "assignsubmission_file_feedback.html");
      case CANVAS -> attachment(student).map(ending -> start + ending);
      default -> Optional.empty();
    };
  }

  /** Canvas shows what comes back under the name of the student's file, so a zip stays a zip. */
  private Optional<String> attachment(Student student) {
    return files.stream()
        .map(CANVAS::matcher)
        .filter(file -> file.matches() && file.group(1).equals(student.id()))
        .max(Comparator.comparing(ReturnNames::isZip))
        .map(file -> file.group(2) + (isZip(file) ? "_feedback.zip" : "_feedback.html"));
  }

  private static boolean isZip(Matcher file) {
    return file.group().toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  private static List<String> fileNames(Path download) throws IOException {
    if (Files.isDirectory(download)) {
      try (Stream<Path> files = Files.walk(download.toRealPath(), MOST_WRAPPERS + 1)) {
        return lastParts(files.map(Path::toString));
      } catch (UncheckedIOException e) {
        return List.of();
      }
    }
    try (ZipFile zip = new ZipFile(download.toFile(), ISO_8859_1)) {
      return lastParts(zip.stream().map(ZipEntry::getName));
    } catch (IOException anotherKindOfArchive) {
      return List.of();
    }
  }

  private static List<String> lastParts(Stream<String> paths) {
    return paths.map(path -> path.replaceFirst("(?s).*[/\\\\]", "")).sorted().toList();
  }
}
