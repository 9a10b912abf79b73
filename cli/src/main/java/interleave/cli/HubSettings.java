package interleave.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import interleave.internal.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a hub remembers from one set-up to the next, in class.json. hub.py reads it too.
 *
 * @param former those who were on an earlier roster and are not on this one
 * @param exercises all that were handed out so far, so that a late student gets them too
 * @param heap of each JVM, in megabytes
 */
record HubSettings(
    List<String> students,
    List<String> former,
    List<String> exercises,
    List<String> lectures,
    int heap) {
  static final int DEFAULT_HEAP = 512;
  static final HubSettings NONE =
      new HubSettings(List.of(), List.of(), List.of(), List.of(), DEFAULT_HEAP);

  private static final int FORMAT = 1;
  private static final int LEAST_HEAP = 256;

  /** The megabytes in a size such as 768m or 2g. */
  static int megabytes(String size) {
    Matcher match = Pattern.compile("(?i)(\\d{1,6})([mg])(?:i?b)?").matcher(size);
    if (!match.matches()) {
      throw new UserError("--heap takes a size such as 768m or 2g, not " + size + ".");
    }
    int megabytes =
        Integer.parseInt(match.group(1)) * (match.group(2).equalsIgnoreCase("g") ? 1024 : 1);
    if (megabytes < LEAST_HEAP) {
      throw new UserError("--heap must be at least " + LEAST_HEAP + "m, not " + size + ".");
    }
    return megabytes;
  }

  /** The roster and the heap are replaced. Exercises and lectures are added. */
  HubSettings next(List<String> roster, List<String> more, List<String> talks, int megabytes) {
    List<String> gone = union(former, students).stream().filter(n -> !roster.contains(n)).toList();
    return new HubSettings(roster, gone, union(exercises, more), union(lectures, talks), megabytes);
  }

  private static List<String> union(List<String> some, List<String> more) {
    return Stream.concat(some.stream(), more.stream()).distinct().toList();
  }

  static HubSettings read(Path file) throws IOException {
    try {
      JsonObject json = JsonParser.parseString(TextFiles.read(file)).getAsJsonObject();
      if (field(json, "format").getAsInt() != FORMAT) {
        throw new UserError(file + " was written by a newer release: use that one.");
      }
      return new HubSettings(
          texts(json, "students"),
          texts(json, "former"),
          texts(json, "exercises"),
          texts(json, "lectures"),
          field(json, "heap").getAsInt());
    } catch (JsonParseException
        | IllegalStateException
        | NumberFormatException
        | UnsupportedOperationException e) {
      throw new UserError(
          file + " is damaged: delete it, and run hub setup with --roster and your other flags.");
    }
  }

  private static JsonElement field(JsonObject json, String name) {
    if (!json.has(name)) {
      throw new JsonParseException(name);
    }
    return json.get(name);
  }

  private static List<String> texts(JsonObject json, String name) {
    JsonArray array = field(json, name).getAsJsonArray();
    return array.asList().stream().map(JsonElement::getAsString).toList();
  }

  void write(Path file) throws IOException {
    Map<String, Object> json = new TreeMap<>(Map.of("format", FORMAT, "heap", heap));
    json.putAll(Map.of("students", students, "former", former));
    json.putAll(Map.of("exercises", exercises, "lectures", lectures));
    json.put("java", Jdks.current().toString());
    String text = new GsonBuilder().setPrettyPrinting().create().toJson(json);
    TextFiles.write(file, out -> out.append(text).append('\n'));
  }
}
