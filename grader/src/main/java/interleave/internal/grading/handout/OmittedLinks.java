package interleave.internal.grading.handout;

import interleave.internal.grading.exercise.Links;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A link to a file that a handout lacks leads to a page that says so. It keeps its destination as
 * the anchor, so that an update can restore it when the file has come.
 */
final class OmittedLinks {
  static final String PAGE = "docs/omitted.md";

  private static final String DETOUR = "(?:\\.\\./)*+docs/omitted\\.md#";
  private static final Pattern ANY = Pattern.compile(DETOUR);
  private static final Pattern WITH_DESTINATION =
      Pattern.compile("(?<=[<\"'])" + DETOUR + "([^>\"'\\n]+)|" + DETOUR + "([^)\\s]+)");
  private static final String BEFORE = "(?m)(\\]\\(\\s*<?|^ *\\[[^\\]]+\\]:\\s*<?|href=[\"'])";

  private OmittedLinks() {}

  /** Redirects the dead links of a text that lies in {@code folder} of the handout {@code root}. */
  static String redirect(String markdown, Path folder, Path root) {
    String text = restoreAll(markdown);
    int depth = folder.getNameCount() - root.getNameCount();
    String detour = "../".repeat(depth) + PAGE + "#";
    for (String destination : Links.in(text, folder)) {
      Optional<Path> dead =
          Links.file(destination, folder)
              .filter(file -> !Files.exists(file) && Links.imageType(file).isEmpty());
      if (dead.isPresent()) {
        String link = BEFORE + "(" + Pattern.quote(destination) + ")(?=[)>\"'\\s]|$)";
        text = text.replaceAll(link, "$1" + detour + "$2");
      }
    }
    return text;
  }

  /** Restores the links to the files that are {@code present}. */
  static String restore(String markdown, Path folder, Predicate<Path> present) {
    return WITH_DESTINATION
        .matcher(markdown)
        .replaceAll(
            link -> {
              int group = link.start(1) >= 0 ? 1 : 2;
              boolean there = Links.file(link.group(group), folder).filter(present).isPresent();
              return there ? "$" + group : "$0";
            });
  }

  static boolean areIn(String markdown) {
    return markdown.contains(PAGE + "#");
  }

  static String restoreAll(String markdown) {
    return areIn(markdown) ? ANY.matcher(markdown).replaceAll("") : markdown;
  }
}
