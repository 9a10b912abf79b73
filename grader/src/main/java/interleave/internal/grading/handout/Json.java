package interleave.internal.grading.handout;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import interleave.internal.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Reading JSON that may have any shape, and writing it as Jupyter does. */
final class Json {
  private Json() {}

  /** The object in these bytes, unless they are damaged. */
  static Optional<JsonObject> parse(byte[] bytes) {
    try {
      JsonElement json = JsonParser.parseReader(TextFiles.open(new ByteArrayInputStream(bytes)));
      return json.isJsonObject() ? Optional.of(json.getAsJsonObject()) : Optional.empty();
    } catch (IOException | JsonParseException e) {
      return Optional.empty();
    }
  }

  static byte[] bytes(JsonObject json) {
    Gson gson =
        new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .setFormattingStyle(FormattingStyle.PRETTY.withIndent(" "))
            .create();
    return (gson.toJson(json) + "\n").getBytes(UTF_8);
  }

  /** The object under this key, or an empty one. */
  static JsonObject object(JsonObject parent, String key) {
    return parent.get(key) instanceof JsonObject object ? object : new JsonObject();
  }

  /** The object under this key, which is added if there is none. */
  static JsonObject objectIn(JsonObject parent, String key) {
    JsonObject object = object(parent, key);
    parent.add(key, object);
    return object;
  }

  /** The text or number under this key, or "". */
  static String text(JsonObject parent, String key) {
    return parent.get(key) instanceof JsonPrimitive value ? value.getAsString() : "";
  }

  /** The texts in the list under this key. */
  static List<String> texts(JsonObject parent, String key) {
    return parent.get(key) instanceof JsonArray list
        ? list.asList().stream()
            .filter(JsonElement::isJsonPrimitive)
            .map(JsonElement::getAsString)
            .toList()
        : List.of();
  }

  static JsonArray array(Collection<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }
}
