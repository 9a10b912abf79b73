package interleave.internal.grading.handout;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import interleave.internal.grading.exercise.Resources;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Handouts of Interleave 1.0 recorded nothing, so the fingerprints of that release stand in. What
 * matches them is not the student's. Anything else may be, even if an instructor wrote it.
 */
final class Released {
  private static final JsonObject RECORD =
      JsonParser.parseString(Resources.text(Released.class, "released.json")).getAsJsonObject();

  private Released() {}

  /** Each file's fingerprint, by its path. */
  static Map<String, String> files() {
    return texts("files");
  }

  static List<Base> notebooks() {
    return texts("notebooks").entrySet().stream()
        .map(notebook -> Base.parse(notebook.getKey(), notebook.getValue()))
        .toList();
  }

  private static Map<String, String> texts(String key) {
    JsonObject object = Json.object(RECORD, key);
    Map<String, String> texts = new TreeMap<>();
    object.keySet().forEach(path -> texts.put(path, Json.text(object, path)));
    return texts;
  }
}
