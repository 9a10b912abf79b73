package interleave.internal.grading.intake;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a file's name or path tells. */
final class FileNames {
  private static final Pattern ARCHIVE =
      Pattern.compile("(?i)\\.(zip|jar|7z|rar|t[gbx]z2?|tar|(tar\\.)?(gz|bz2|xz|zst))$");
  private static final Pattern DOCUMENT =
      Pattern.compile("(?i)\\.(pdf|docx?|odt|rtf|pages|pptx?|xlsx?|class|png|jpe?g|gif|heic|svg)$");
  private static final Set<String> LITTER =
      Set.of(
          "__macosx", "thumbs.db", "desktop.ini", "__pycache__", "site-packages", "node_modules");

  /** What the launcher, Python and Maven put in a course folder, and a checkout's own code. */
  private static final Pattern BUILT =
      Pattern.compile(
          "(?:^|/)(?:runtime(?:-\\d+)?/(?:lib/|python/|[^/]*\\.jar$)|venv/"
              + "|target/(?:(?:test-)?classes/|runtime/|generated-|[\\w-]+-reports/"
              + "|[^/]*\\.(?:jar|zip)$)"
              + "|(?:lib|grader|cli|bench|stress)/src/\\w+/(?:\\w+/interleave|consumer)/"
              + "|exercises/src/selftest/)");

  private FileNames() {}

  /** What operating systems, editors and Jupyter leave behind. */
  static boolean isLitter(String name) {
    return name.startsWith(".") || LITTER.contains(name.toLowerCase(Locale.ROOT));
  }

  /** Whether a path is litter or was built, and so holds nobody's work. A folder ends in "/". */
  static boolean isPassedOver(String path) {
    return Arrays.stream(path.split("/")).anyMatch(FileNames::isLitter)
        || BUILT.matcher(path).find();
  }

  static boolean isArchive(String name) {
    return ARCHIVE.matcher(name).find();
  }

  static boolean isZip(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  /** A format that may show an answer to a person, but not to the grader. */
  static boolean isDocument(String name) {
    return DOCUMENT.matcher(name).find();
  }

  /** Also {@code Dekker.java.txt} and {@code Dekker.java (1)}. */
  static boolean isJava(String name) {
    return name.matches("(?is).*\\.java\\b.*") && !isArchive(name) && !isDocument(name);
  }

  static boolean isNotebook(String name) {
    return name.matches("(?is).*\\.ipynb(\\.txt|\\.json)?");
  }

  static String withoutArchive(String name) {
    return ARCHIVE.matcher(name).replaceFirst("");
  }

  static String last(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The same for first-fix, first_fix and FirstFix. */
  static String plain(String name) {
    return name.replaceAll("[-_ ]", "").toLowerCase(Locale.ROOT);
  }

  /** An entry's name with forward slashes, and without "./". */
  static String tidy(String name) {
    String path = name.replace('\\', '/').replace("/./", "/");
    return path.startsWith("./") ? path.substring(2) : path;
  }

  static boolean pointsOutside(String path) {
    return ("/" + path + "/").contains("/../") || path.matches("(?s)(/.|[A-Za-z]:).*");
  }
}
