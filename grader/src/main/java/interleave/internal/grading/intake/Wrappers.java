package interleave.internal.grading.intake;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a folder around a class from the folder of a class's only student. */
final class Wrappers {
  private static final Set<String> COURSE = Set.of("exercises", "notebooks", "src");

  /** What a student calls the versions or parts of their own work. */
  private static final Pattern VERSION =
      Pattern.compile(
          "(?i)(submission|attempt|try|version|v|old|new|first|second|final|draft|backup|copy"
              + "|part|chapter|ch|hw|homework|week)?[-_ (]*\\d{0,2}\\)?");

  private Wrappers() {}

  /** Whether these are an answer, the folder of an exercise, or the parts of a course folder. */
  static boolean isOneUpload(List<Node> nodes) throws IOException {
    int own = 0;
    for (Node node : nodes) {
      if (node.isFolder() && COURSE.contains(node.name())) {
        return true;
      }
      String name = node.name();
      boolean answer = name.matches("\\p{Lu}\\p{Alnum}*\\.java|\\d[\\d.]*-.*\\.ipynb");
      own += (node.isFolder() ? isExercise(node) : answer) ? 1 : 0;
    }
    return own > 0 && own >= nodes.stream().filter(Roster::holdsFiles).count() - own;
  }

  /** Whether these are the uploads of several students. */
  static boolean isClass(List<Node> nodes) {
    List<String> names =
        nodes.stream()
            .filter(Roster::holdsFiles)
            .map(node -> FileNames.withoutArchive(node.name()))
            .distinct()
            .toList();
    return names.size() > 1
        && (names.size() > 3
            || !names.stream()
                .allMatch(name -> VERSION.matcher(name).matches() && !name.matches("\\d+")));
  }

  private static boolean isExercise(Node folder) throws IOException {
    String answer = FileNames.plain(folder.name()) + ".java";
    return folder.children().stream().anyMatch(file -> FileNames.plain(file.name()).equals(answer));
  }
}
