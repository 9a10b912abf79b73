package interleave.cli;

import interleave.internal.TextFiles;
import interleave.internal.grading.report.Escape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The file that names a class's accounts, one to a line. A {@code #} starts a comment. */
final class HubRoster {
  /** No option, path or user id can pass for a name. */
  private static final Pattern NAME = Pattern.compile("(?!\\d+$)[a-z0-9_][a-z0-9_.-]{0,31}");

  /** What a spreadsheet or a web page leaves around a name. */
  private static final Pattern PADDING = Pattern.compile("^[\\h\\p{Cf},;\"]+|[\\h\\p{Cf},;\"]+$");

  private HubRoster() {}

  /** The names in their order, each once. */
  static List<String> read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new UserError(file + " is a folder. A roster is a file with an account on each line.");
    }
    Set<String> names = new LinkedHashSet<>();
    List<String> lines = TextFiles.read(file).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).replaceFirst("(^|[\\h\"])#.*", "");
      String name = PADDING.matcher(text).replaceAll("");
      if (NAME.matcher(name).matches()) {
        names.add(name);
      } else if (!name.isEmpty()) {
        String shown = Escape.line(name.length() > 60 ? name.substring(0, 60) + "..." : name);
        throw new UserError("%s, line %d: \"%s\" %s.".formatted(file, i + 1, shown, fault(name)));
      }
    }
    if (names.isEmpty()) {
      throw new UserError(file + " names nobody: write an account's name on each line.");
    }
    return List.copyOf(names);
  }

  private static String fault(String name) {
    if (NAME.matcher(name.toLowerCase(Locale.ROOT)).matches()) {
      return "has capitals, but JupyterHub turns every login into lower case";
    }
    if (name.matches(".*[\\h,;].*")) {
      return "is more than a name: write one account on each line, with no other columns";
    }
    return "is no account's name: use up to 32 of a-z, 0-9, _, . and -, not only digits, and"
        + " neither . nor - first";
  }
}
