package interleave.internal.grading.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import interleave.internal.grading.exercise.GradingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The students in a folder of submissions: one for each thing in it. */
final class Roster {
  private Roster() {}

  /**
   * @param name as the gradebook shows it
   * @param fileName a form of the name that is safe on every file system, and no other student's
   * @param duplicate whether another submission has the same name
   */
  record Student(String name, String fileName, Path upload, boolean duplicate) {}

  /** {@code out} is passed over if it lies in the folder. */
  static List<Student> of(Path folder, Path out) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new GradingException(folder + " is not a folder. Unpack the class's download first.");
    }
    Path skipped = out.toAbsolutePath().normalize();
    List<Path> uploads;
    try (Stream<Path> files = Files.list(folder)) {
      uploads =
          files
              .filter(file -> !Upload.isLitter(file.getFileName().toString()))
              .filter(file -> !skipped.startsWith(file.toAbsolutePath().normalize()))
              .sorted()
              .toList();
    }
    if (uploads.isEmpty()) {
      throw new GradingException(
          folder
              + " holds no submissions. It needs a folder or zip for each student, and --out"
              + " must be another folder.");
    }
    Map<String, Long> counts =
        uploads.stream().collect(Collectors.groupingBy(Roster::key, Collectors.counting()));
    return uploads.stream()
        .map(file -> student(file, counts.getOrDefault(key(file), 0L) > 1))
        .toList();
  }

  private static Student student(Path upload, boolean duplicate) {
    String name = duplicate ? upload.getFileName().toString() : stem(upload);
    String safe = name.replaceAll("[^\\p{L}\\p{M}\\p{N} ._-]", "_");
    safe = canName(safe) ? safe : safe.replaceAll("\\P{ASCII}", "_");
    if (duplicate || !safe.equals(name) || safe.codePointCount(0, safe.length()) > 50) {
      String start = safe.replaceFirst("^(.{50}).*", "$1");
      safe =
          start
              + "-"
              + sha256(upload.toUri().getRawPath().replaceAll(".*/(?=.)", "")).substring(0, 8);
    }
    return new Student(name, safe, upload, duplicate);
  }

  private static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static boolean canName(String name) {
    try {
      return Path.of(name).getNameCount() == 1;
    } catch (InvalidPathException outsideTheLocale) {
      return false;
    }
  }

  private static String stem(Path upload) {
    String name = upload.getFileName().toString();
    return Upload.isZip(name) ? name.substring(0, name.length() - ".zip".length()) : name;
  }

  private static String key(Path upload) {
    return Normalizer.normalize(stem(upload), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
