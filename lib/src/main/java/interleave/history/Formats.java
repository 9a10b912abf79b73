package interleave.history;

import interleave.internal.TextFiles;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Tells the formats apart by their first lines, never by a file's name. */
final class Formats {
  private static final Pattern COMMENT = Pattern.compile(";|//|```|#(?![\\w.]+ ?\\{:)");
  private static final Pattern JSON = Pattern.compile("\\[?\\s*\\{\\s*\"");
  private static final Pattern EDN = Pattern.compile("[{#]|[\\[(]\\s*+(?:$|[{#;\\])])");

  private Formats() {}

  static History parse(String text) {
    return read(new Input(new StringReader(text), null), text.length(), List.of());
  }

  static History load(Path file, List<Object> known) throws IOException {
    try (Reader reader = TextFiles.open(file)) {
      return read(new Input(reader, file.toString()), Files.size(file), known);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static History read(Input input, long size, List<Object> known) {
    List<String> head =
        input
            .head()
            .lines()
            .map(Input::tidy)
            .filter(line -> !line.isEmpty() && !COMMENT.matcher(line).lookingAt())
            .toList();
    String first = head.isEmpty() ? "" : head.get(0);
    if (JSON.matcher(String.join("", head)).lookingAt()) {
      if (JepsenJson.recognises(head)) {
        input.limitSize(size, Limits.TEXT_BYTES);
        return JepsenJson.read(input);
      }
      if (!first.startsWith("{") || first.equals("{")) {
        throw input.error(
            1,
            "This is one JSON document, with no \"process\" as in Jepsen's. A saved history has one object a line.");
      }
      input.limitSize(size, Limits.SAVED_BYTES);
      return JsonLines.read(input, known);
    }
    input.limitSize(size, Limits.TEXT_BYTES);
    if (input.head().indexOf('\0') >= 0 || first.startsWith("%PDF") || first.startsWith("{\\rtf")) {
      throw input.error(1, "This is not plain text. Save the history as a text file.");
    }
    if (EDN.matcher(first).lookingAt()) {
      return JepsenEdn.read(input);
    }
    return head.stream().anyMatch(JepsenLog::recognises)
        ? JepsenLog.read(input)
        : TypedReader.read(input);
  }
}
