package interleave.internal.grading.classroom;

import java.io.File;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an instructor can ask of a class's grading.
 *
 * @param named whether the exercises were chosen, and are not merely all that the kit has
 * @param handedOut the exercises in all the handouts that the kit wrote
 * @param sheet a platform's export, to fill in a copy of
 * @param overrides if it is not the file of the usual name in the output folder
 * @param due on the platform's clock
 * @param hidden whether feedback and the class page show hidden scenarios
 */
public record ClassOptions(
    boolean named,
    Optional<Set<String>> handedOut,
    @Nullable Path sheet,
    @Nullable String column,
    @Nullable Path overrides,
    @Nullable LocalDateTime due,
    boolean hidden) {

  /** Just grade the exercises that are given. */
  static final ClassOptions PLAIN =
      new ClassOptions(true, Optional.empty(), null, null, null, null, true);

  /** The flags that ask for this again, as a shell takes them. */
  String flags(Path submissions, Path out) {
    return flag("--submissions", submissions)
        + flag(" --out", out)
        + flag(" --sheet", sheet)
        + flag(" --column", column)
        + flag(" --overrides", overrides)
        + flag(" --due", due)
        + (hidden ? "" : " --without-hidden");
  }

  private static String flag(String name, @Nullable Object value) {
    if (value == null) {
      return "";
    }
    return name + " " + quoted(value.toString(), File.separatorChar == '\\');
  }

  /** One word for a shell. On Windows, cmd knows no single quotes. */
  static String quoted(String word, boolean windows) {
    if (word.matches(windows ? "[\\w./:\\\\-]+" : "[\\w./:-]+")) {
      return word;
    }
    return windows
        ? '"' + word.replace("\"", "\"\"") + '"'
        : "'" + word.replace("'", "'\\''") + "'";
  }
}
