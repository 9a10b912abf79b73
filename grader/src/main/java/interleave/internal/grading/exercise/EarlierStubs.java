package interleave.internal.grading.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import interleave.internal.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/**
 * The stubs that updates have replaced in a student's exercise. One can outlive the update: in a
 * file with a comment added, in a copy of its cell, or in an editor that saves it again.
 */
public final class EarlierStubs {
  /** In the exercise's folder: the line {@code format 1}, then a fingerprint for each stub. */
  public static final String FILE = ".earlier-stubs";

  private EarlierStubs() {}

  /** Whether this has the code of one of them. */
  static boolean include(Path folder, SourceFile answer) {
    return read(folder).contains(fingerprint(answer));
  }

  /** The file's text once this stub is among them. */
  public static String with(Path folder, SourceFile stub) {
    Set<String> all = new TreeSet<>(read(folder));
    all.add(fingerprint(stub));
    return "format 1\n" + String.join("\n", all) + "\n";
  }

  private static List<String> read(Path folder) {
    try {
      List<String> lines = TextFiles.read(folder.resolve(FILE)).lines().toList();
      return lines.indexOf("format 1") == 0 ? lines.subList(1, lines.size()) : List.of();
    } catch (IOException none) {
      return List.of();
    }
  }

  private static String fingerprint(SourceFile source) {
    return UUID.nameUUIDFromBytes(Snippets.of(source.text()).essence().getBytes(UTF_8)).toString();
  }
}
