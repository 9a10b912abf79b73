package interleave.internal.grading.intake;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Optional;

/** One row of the gradebook: a student, or a group that handed in together. */
public final class Student {
  private final Roster.Student row;

  Student(Roster.Student row) {
    this.row = row;
  }

  /** The row's label, which no other row has. */
  public String submission() {
    return row.name();
  }

  /** Safe on every file system, no other student's, and the same in the next download. */
  public String fileName() {
    return row.fileName();
  }

  /** As far as the download tells it. Canvas gives only {@code lastfirst}. */
  public String name() {
    return row.name();
  }

  /** The id that the platform's gradebook uses, or "". */
  public String id() {
    return "";
  }

  /** Whether the platform calls the submission late. Empty if it does not say. */
  public Optional<Boolean> late() {
    return Optional.empty();
  }

  /** When the last attempt was handed in, on the platform's clock. Empty if it does not say. */
  public Optional<LocalDateTime> submitted() {
    return Optional.empty();
  }

  Path upload() {
    return row.upload();
  }

  boolean duplicate() {
    return row.duplicate();
  }
}
