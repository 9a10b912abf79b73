package interleave.internal.grading.classroom;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import interleave.internal.TextFiles;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.run.Result;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/**
 * One student's results on disk, from which grading resumes.
 *
 * @param results by exercise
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
      return json.getAsJsonObject().has("results") ? saved : none;
    } catch (JsonParseException | CharacterCodingException damaged) {
      return none;
    }
  }

  void save(Path file) throws IOException {
    TextFiles.write(file, out -> out.write(new Gson().toJson(this)));
  }
}
