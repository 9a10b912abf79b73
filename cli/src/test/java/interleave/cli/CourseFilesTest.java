package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The notebooks and the manual, as they are committed. */
class CourseFilesTest {
  private static final Pattern CODE = Pattern.compile("(?s)```.*?```|`[^`\n]*`");
  private static final Pattern LINK =
      Pattern.compile("(?:\\]\\(|(?:href|src)=\")(?!\\w+:)([^)\"#\\s]*)(?:#([^)\"\\s]+))?");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  static List<Path> notebooks() throws IOException {
    return NotebookFiles.find(List.of());
  }

  static List<Path> manual() throws IOException {
    try (Stream<Path> docs = Files.list(Home.dir().resolve("docs"))) {
      return Stream.concat(docs, Stream.of(Home.dir().resolve("README.md")))
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("notebooks")
  void aNotebookNamesOurKernelAndHasNoOutputs(Path file) throws IOException {
    JsonObject kernel = read(file).getAsJsonObject("metadata").getAsJsonObject("kernelspec");
    assertThat(kernel.get("name").getAsString()).as("%s", file).isEqualTo(Kernel.NAME);
    for (JsonObject cell : cells(file, "code")) {
      assertThat(cell.getAsJsonArray("outputs")).as("outputs in %s", file).isEmpty();
      assertThat(cell.get("execution_count").isJsonNull()).as("no counts in %s", file).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("notebooks")
  void aNotebooksLinksLeadSomewhere(Path file) throws IOException {
    assertThat(cells(file, "markdown").stream().flatMap(cell -> broken(file, source(cell))))
        .as("broken links in %s", file)
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("manual")
  void aPagesLinksLeadSomewhere(Path file) throws IOException {
    assertThat(broken(file, Files.readString(file))).as("broken links in %s", file).isEmpty();
  }

  private static Stream<String> broken(Path file, String markdown) {
    return LINK.matcher(CODE.matcher(markdown).replaceAll(""))
        .results()
        .filter(link -> !leadsSomewhere(file, link))
        .map(MatchResult::group);
  }

  private static boolean leadsSomewhere(Path from, MatchResult link) {
    String path = URLDecoder.decode(link.group(1), StandardCharsets.UTF_8);
    Path to = path.isEmpty() ? from : from.resolveSibling(path);
    String anchor = link.group(2);
    return Files.exists(to)
        && (anchor == null || !to.toString().endsWith(".md") || anchors(to).contains(anchor));
  }

  /** The names that GitHub gives to a page's headings. */
  private static List<String> anchors(Path page) {
    try {
      return HEADING
          .matcher(Files.readString(page))
          .results()
          .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
          .map(title -> title.replaceAll("[^\\w -]", "").replace(' ', '-'))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonObject read(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  static List<JsonObject> cells(Path file, String type) throws IOException {
    return read(file).getAsJsonArray("cells").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(cell -> cell.get("cell_type").getAsString().equals(type))
        .toList();
  }

  static String source(JsonObject cell) {
    JsonElement source = cell.get("source");
    return source.isJsonArray()
        ? source.getAsJsonArray().asList().stream()
            .map(JsonElement::getAsString)
            .collect(Collectors.joining())
        : source.getAsString();
  }
}
