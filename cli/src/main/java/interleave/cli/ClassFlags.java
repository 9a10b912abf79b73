package interleave.cli;

import interleave.internal.grading.classroom.ClassOptions;
import interleave.internal.grading.exercise.Kit;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code grade} that go with {@code --submissions}. */
final class ClassFlags {
  @Option(
      names = "--all",
      description = "Count every exercise for the class, whether or not it was handed out.")
  private boolean all;

  @Option(
      names = "--sheet",
      paramLabel = "FILE",
      description =
          "The gradebook or worksheet that the platform exported. A copy with the marks goes into"
              + " import/ in --out.")
  private @Nullable Path sheet;

  @Option(
      names = "--column",
      paramLabel = "TITLE",
      description = "The sheet's column for the marks, if it has several.")
  private @Nullable String column;

  @Option(
      names = "--overrides",
      paramLabel = "FILE",
      description = "Your own marks and penalties, as CSV. Default: overrides.csv in --out.")
  private @Nullable Path overrides;

  @Option(
      names = "--due",
      paramLabel = "TIME",
      description =
          "The deadline on the platform's clock, as 2025-05-18T23:59 or a day, for downloads that"
              + " give times.")
  private @Nullable String due;

  @Option(
      names = "--without-hidden",
      description = "Leave hidden scenarios out of feedback and the class page. They still count.")
  private boolean withoutHidden;

  /** {@code names} are the words that chose the exercises. */
  ClassOptions options(Kit kit, List<String> names) {
    if (all && !names.isEmpty()) {
      throw new UserError("Name exercises or give --all, not both.");
    }
    if (column != null && sheet == null) {
      throw new UserError("--column needs --sheet FILE.");
    }
    return new ClassOptions(
        all || !names.isEmpty(),
        kit.handedOut(),
        sheet,
        column,
        overrides,
        due == null ? null : deadline(due),
        !withoutHidden);
  }

  /** For a command without {@code --submissions}. */
  void refuseAny() {
    if (all
        || withoutHidden
        || sheet != null
        || column != null
        || overrides != null
        || due != null) {
      throw new UserError(
          "--all, --sheet, --column, --overrides, --due and --without-hidden need --submissions.");
    }
  }

  /** The last second that is in time: a day lasts to its end, and so does a minute. */
  private static LocalDateTime deadline(String text) {
    String iso = text.strip().replaceFirst(" +", "T");
    try {
      if (!iso.contains("T")) {
        return LocalDate.parse(iso).atTime(LocalTime.of(23, 59, 59));
      }
      return LocalDateTime.parse(iso.matches(".*T\\d\\d:\\d\\d") ? iso + ":59" : iso);
    } catch (DateTimeParseException e) {
      throw new UserError(
          "--due takes a time like 2025-05-18T23:59, or a day, on the platform's clock and with no"
              + " zone. \""
              + text
              + "\" is neither.");
    }
  }
}
