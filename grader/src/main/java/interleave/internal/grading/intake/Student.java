package interleave.internal.grading.intake;

import interleave.internal.grading.exercise.Sha256;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One row of the gradebook: a student, or a group that handed in together. */
public final class Student {
  private static final int LONGEST_FILE_NAME = 50;

  private final String submission;
  private final String fileName;
  private final String name;
  private final String id;
  private final Optional<Boolean> late;
  private final List<Part> parts;
  private final List<String> notes;

  Student(
      String submission,
      String fileName,
      String name,
      String id,
      Optional<Boolean> late,
      List<Part> parts,
      List<String> notes) {
    this.submission = submission;
    this.fileName = fileName;
    this.name = name;
    this.id = id;
    this.late = late;
    this.parts = List.copyOf(parts);
    this.notes = List.copyOf(notes);
  }

  /** The row's label, which no other row has. */
  public String submission() {
    return submission;
  }

  /** Safe on every file system, no other student's, and the same in the next download. */
  public String fileName() {
    return fileName;
  }

  /** As far as the download tells it. Canvas gives only {@code lastfirst}. */
  public String name() {
    return name;
  }

  /** The id that the platform's gradebook uses, or "". */
  public String id() {
    return id;
  }

  /** Whether the platform calls the submission late. Empty if it does not say. */
  public Optional<Boolean> late() {
    return late;
  }

  /** When the last attempt was handed in, on the platform's clock. Empty if it does not say. */
  public Optional<LocalDateTime> submitted() {
    return lastAttempt(parts);
  }

  List<Part> parts() {
    return parts;
  }

  List<String> notes() {
    return notes;
  }

  static Optional<LocalDateTime> lastAttempt(List<Part> parts) {
    return parts.stream().flatMap(part -> part.attempt().stream()).max(Comparator.naturalOrder());
  }

  /** If the name had to change or is shared, a hash of {@code unique} is added. */
  static String fileName(String name, boolean shared, String unique) {
    String safe = name.replaceAll("[^\\p{L}\\p{M}\\p{N} ._-]", "_");
    safe = canName(safe) ? safe : safe.replaceAll("\\P{ASCII}", "_");
    if (shared || !safe.equals(name) || safe.codePointCount(0, safe.length()) > LONGEST_FILE_NAME) {
      String start = safe.replaceFirst("^(.{" + LONGEST_FILE_NAME + "}).*", "$1");
      return start + "-" + Sha256.of(unique).substring(0, 8);
    }
    return safe;
  }

  /** The same for names that a file system may take for one. */
  static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  private static boolean canName(String name) {
    try {
      return Path.of(name).getNameCount() == 1;
    } catch (InvalidPathException outsideTheLocale) {
      return false;
    }
  }
}
