package interleave.internal.grading.handout;

import com.google.gson.JsonObject;
import interleave.internal.grading.exercise.GradingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The file handout.json: when a handout was written, and what its files were.
 *
 * @param files the fingerprint of each file as it was last handed out, by its path
 * @param others those of the other versions that updates have brought, or begun to bring
 */
public record Manifest(
    Instant written, Map<String, String> files, Map<String, Set<String>> others) {
  static final String FILE = "handout.json";
  private static final int FORMAT = 1;

  /** Records what is in a handout that is otherwise complete. */
  public static void write(Path root, Instant written) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (String path : Tree.files(root)) {
      files.put(path, Fingerprint.of(Files.readAllBytes(root.resolve(path))));
    }
    Files.write(root.resolve(FILE), new Manifest(written, files, Map.of()).bytes());
  }

  /** For a folder that has no record. */
  static Manifest unknown() {
    return new Manifest(Instant.EPOCH, Map.of(), Map.of())
        .expecting(Instant.EPOCH, Released.files());
  }

  /** Empty if it is damaged. */
  static Optional<Manifest> parse(byte[] bytes, Path where) {
    JsonObject json = Json.parse(bytes).orElseGet(JsonObject::new);
    String format = Json.text(json, "format");
    if (!format.equals(String.valueOf(FORMAT))) {
      if (format.matches("\\d+")) {
        throw new GradingException(
            ("%s has handout format %s, and this release reads format %d. Let the newest handout do"
                    + " the update: in its folder, run ./course update --into YOUR-FOLDER.")
                .formatted(where, format, FORMAT));
      }
      return Optional.empty();
    }
    JsonObject listed = Json.object(json, "files");
    JsonObject more = Json.object(json, "others");
    Map<String, String> files = new TreeMap<>();
    Map<String, Set<String>> others = new TreeMap<>();
    listed.keySet().forEach(path -> files.put(path, Json.text(listed, path)));
    more.keySet().forEach(path -> others.put(path, new TreeSet<>(Json.texts(more, path))));
    try {
      return Optional.of(new Manifest(Instant.parse(Json.text(json, "written")), files, others));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  byte[] bytes() {
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("written", written.toString());
    new TreeMap<>(files).forEach(Json.objectIn(json, "files")::addProperty);
    new TreeMap<>(others)
        .forEach((path, all) -> Json.objectIn(json, "others").add(path, Json.array(all)));
    return Json.bytes(json);
  }

  /** Every path that a handout has had. */
  Set<String> paths() {
    Set<String> paths = new TreeSet<>(files.keySet());
    paths.addAll(others.keySet());
    return paths;
  }

  /** Whether some handout had this at the path, so that it is not the student's. */
  boolean handedOut(String path, byte[] content) {
    String fingerprint = Fingerprint.of(content);
    return fingerprint.equals(files.get(path))
        || others.getOrDefault(path, Set.of()).contains(fingerprint);
  }

  /** While an update is under way, a file may be the old or the new one. */
  Manifest expecting(Instant date, Map<String, String> coming) {
    return new Manifest(date, files, besides(files, coming));
  }

  /** Once it is done. */
  Manifest having(Map<String, String> come) {
    Map<String, String> now = new TreeMap<>(files);
    now.putAll(come);
    return new Manifest(written, now, besides(now, files));
  }

  private Map<String, Set<String>> besides(Map<String, String> current, Map<String, String> more) {
    Map<String, Set<String>> all = new TreeMap<>();
    others.forEach((path, versions) -> all.put(path, new TreeSet<>(versions)));
    more.forEach((path, version) -> all.computeIfAbsent(path, key -> new TreeSet<>()).add(version));
    all.forEach((path, versions) -> versions.remove(current.getOrDefault(path, "")));
    all.values().removeIf(Set::isEmpty);
    return all;
  }
}
