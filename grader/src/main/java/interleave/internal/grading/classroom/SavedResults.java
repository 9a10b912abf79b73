package interleave.internal.grading.classroom;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import interleave.internal.TextFiles;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.run.Result;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One student's results on disk, from which grading resumes.
 *
 * @param results by exercise; further copies of an answer are under "dekker#2" and so on
 */
record SavedResults(int format, Map<String, Saved> results) {
  private static final int FORMAT = 1;

  /** The result stands as long as the fingerprint of the answer, graders and kit is the same. */
  record Saved(String fingerprint, Result result) {}

  /** A missing or damaged file means only that its answers are graded again. */
  static SavedResults load(Path file) throws IOException {
    SavedResults none = new SavedResults(FORMAT, new TreeMap<>());
    try {
      JsonElement json = JsonParser.parseString(Files.exists(file) ? Files.readString(file) : "");
      if (!json.isJsonObject() || !json.getAsJsonObject().has("format")) {
        return none;
      }
      String format = json.getAsJsonObject().get("format").toString();
      if (!format.equals(String.valueOf(FORMAT))) {
        throw new GradingException(
            "%s has result format %s, and this release reads format %d. Update Interleave."
                .formatted(file, format, FORMAT));
      }
      SavedResults saved = new Gson().fromJson(json, SavedResults.class);
      return json.getAsJsonObject().get("results") instanceof JsonObject ? saved : none;
    } catch (JsonParseException | CharacterCodingException damaged) {
      return none;
    }
  }

  Optional<Result> find(String fingerprint) {
    return results.values().stream()
        .filter(saved -> saved != null && fingerprint.equals(saved.fingerprint()))
        .findFirst()
        .map(Saved::result);
  }

  /** Keeps these, one for each copy of the answer, in place of all that the exercise had. */
  void replace(String exercise, List<Saved> copies) {
    results.keySet().removeIf(key -> key.equals(exercise) || key.startsWith(exercise + "#"));
    for (int i = 0; i < copies.size(); i++) {
      results.put(i == 0 ? exercise : exercise + "#" + (i + 1), copies.get(i));
    }
  }

  void save(Path file) throws IOException {
    TextFiles.write(file, out -> out.write(new Gson().toJson(this)));
  }
}
