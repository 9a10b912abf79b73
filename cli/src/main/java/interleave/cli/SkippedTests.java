package interleave.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Finds in Maven's reports which tests were skipped, and why. Its output only counts them. */
final class SkippedTests {
  private SkippedTests() {}

  /** A line for each, from the reports that the modules of this checkout wrote since then. */
  static List<String> since(FileTime start, Path checkout) throws IOException {
    Set<String> lines = new TreeSet<>();
    for (Path module : list(checkout)) {
      for (String plugin : List.of("surefire", "failsafe")) {
        for (Path report : list(module.resolve("target/" + plugin + "-reports"))) {
          if (report.toString().endsWith(".xml")
              && Files.getLastModifiedTime(report).compareTo(start) >= 0) {
            Jsoup.parse(report, "UTF-8", "", Parser.xmlParser())
                .select("testcase:has(> skipped)")
                .forEach(test -> lines.add(line(test)));
          }
        }
      }
    }
    return List.copyOf(lines);
  }

  private static String line(Element test) {
    Element skipped = test.expectFirst("skipped");
    String text = skipped.hasAttr("message") ? skipped.attr("message") : skipped.wholeText();
    String reason = text.strip().lines().findFirst().orElse("");
    String type = test.attr("classname").replaceFirst(".*\\.", "");
    String method = test.attr("name").replaceFirst("[(\\[].*", "");
    return (method.isEmpty() ? type : type + "." + method)
        + ": "
        + reason.replaceFirst("^(\\S+Exception: )?(Assumption failed: )?", "");
  }

  private static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }
}
