package interleave.history;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads Jepsen's JSON: one array of objects, or bare objects. */
final class JepsenJson {
  private static final Pattern PROCESS = Pattern.compile("\":?process\"\\s*+:");
  private static final Pattern SAVED = Pattern.compile("\"format\"\\s*+:\\s*+\"interleave-");

  private final Input input;

  /** The line on which the current entry starts. */
  private int line;

  private JepsenJson(Input input) {
    this.input = input;
  }

  /** Whether JSON that starts with these lines is Jepsen's, and not a saved history. */
  static boolean recognises(List<String> head) {
    return !SAVED.matcher(head.get(0)).find() && head.stream().anyMatch(PROCESS.asPredicate());
  }

  static History read(Input input) {
    return new JepsenJson(input).history();
  }

  private History history() {
    JepsenEntries entries = new JepsenEntries(input);
    int c = next();
    boolean array = c == '[';
    for (c = array ? next() : c; c == '{'; c = next()) {
      line = input.line();
      try (JsonReader json = new JsonReader(new StringReader(entry()))) {
        json.setStrictness(Strictness.LEGACY_STRICT);
        entries.add(line, map(json, 0));
      } catch (IOException e) {
        throw input.error(line, "This entry is not valid JSON.");
      }
    }
    if (array && c < 0) {
      throw input.error("The array has no closing bracket. Was it cut short?");
    }
    if (array ? c != ']' : c >= 0) {
      throw input.error(
          "Expected an object such as {\"process\":0,\"type\":\"ok\",\"f\":\"read\"}.");
    }
    if (array && next() >= 0) {
      throw input.error("There is more after the history's closing bracket.");
    }
    return entries.history();
  }

  /** The next character between entries, past commas, comments and Markdown fences. */
  private int next() {
    for (int c = input.read(); c >= 0; c = input.read()) {
      if (c == '#' || c == '/' || c == '`') {
        String rest = String.valueOf(input.readLine());
        if ((c == '/' && !rest.startsWith("/")) || (c == '`' && !rest.matches("``+\\w*\\s*"))) {
          return c;
        }
      } else if (c != ',' && !Input.trim(Character.toString(c)).isBlank()) {
        return c;
      }
    }
    return -1;
  }

  /**
   * The text of the object whose brace was just read. Gson tells no lines, so it gets only this.
   */
  private String entry() {
    StringBuilder text = new StringBuilder("{");
    boolean quoted = false;
    boolean escaped = false;
    for (int depth = 1; depth > 0; ) {
      int c = input.read();
      if (c < 0) {
        throw input.error(line, "The text ends inside this entry. Was it cut short?");
      }
      if (text.append(!quoted && Character.isSpaceChar(c) ? ' ' : (char) c).length()
          > Limits.LINE) {
        throw input.error(line, "An entry is longer than " + Limits.LINE + " characters.");
      }
      if (c == '"' && !escaped) {
        quoted = !quoted;
      } else if (!quoted && (c == '{' || c == '}')) {
        depth += c == '{' ? 1 : -1;
      }
      escaped = c == '\\' && !escaped;
    }
    return text.toString();
  }

  private @Nullable Object value(JsonReader json, int depth) throws IOException {
    if (depth > Limits.DEPTH) {
      throw input.error(line, Limits.TOO_DEEP);
    }
    return switch (json.peek()) {
      case BEGIN_OBJECT -> map(json, depth);
      case BEGIN_ARRAY -> list(json, depth);
      case NUMBER -> number(json.nextString());
      case BOOLEAN -> json.nextBoolean();
      case STRING -> json.nextString();
      default -> {
        json.nextNull();
        yield null;
      }
    };
  }

  /** The keys of an entry itself become keywords. */
  private Map<?, ?> map(JsonReader json, int depth) throws IOException {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      String key = depth == 0 ? ":" + JepsenEntries.bare(name) : name;
      if (map.containsKey(key)) {
        throw input.error(line, "An object has the key " + Input.excerpt(name) + " twice.");
      }
      map.put(key, value(json, depth + 1));
    }
    json.endObject();
    return Collections.unmodifiableMap(map);
  }

  private List<?> list(JsonReader json, int depth) throws IOException {
    List<@Nullable Object> items = new ArrayList<>();
    json.beginArray();
    while (json.hasNext()) {
      items.add(value(json, depth + 1));
    }
    json.endArray();
    return Collections.unmodifiableList(items);
  }

  private Object number(String text) {
    if (text.length() > Limits.DIGITS) {
      throw input.error(line, Limits.TOO_MANY_DIGITS);
    }
    return text.chars().allMatch(c -> c == '-' || Character.isDigit(c))
        ? TypedValues.narrow(new BigInteger(text))
        : Double.valueOf(text);
  }
}
