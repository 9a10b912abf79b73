package interleave.internal.grading.handout;

import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * A notebook as it was handed out. The notebook itself holds this, so it follows a renaming and is
 * written in the same step as the cells. A Jupyter tab that saves the old cells over a merge saves
 * the old base with them, and the merge can be made again.
 *
 * @param path where the notebook was in the handout
 * @param cells each cell's fingerprint by its id, in the notebook's order
 */
record Base(String path, Map<String, String> cells) {
  private static final int FORMAT = 1;

  /** Of a notebook whose past is unknown, so that every cell may be the student's. */
  static final Base NONE = new Base("", Map.of());

  static Base of(String path, Ipynb notebook) {
    Map<String, String> cells = new LinkedHashMap<>();
    notebook.cells().forEach(cell -> cells.put(cell.id(), cell.fingerprint()));
    return new Base(path, cells);
  }

  static Optional<Base> read(JsonObject json) {
    return Json.text(json, "format").equals(String.valueOf(FORMAT))
        ? Optional.of(parse(Json.text(json, "path"), Json.text(json, "cells")))
        : Optional.empty();
  }

  /** The cells are one text, such as {@code id:fingerprint id:fingerprint}: Jupyter sorts keys. */
  static Base parse(String path, String text) {
    Map<String, String> cells = new LinkedHashMap<>();
    Pattern.compile("(\\S+):(\\w+)")
        .matcher(text)
        .results()
        .forEach(cell -> cells.put(cell.group(1), cell.group(2)));
    return new Base(path, cells);
  }

  JsonObject json() {
    StringJoiner text = new StringJoiner(" ");
    cells.forEach((id, fingerprint) -> text.add(id + ":" + fingerprint));
    JsonObject json = new JsonObject();
    json.addProperty("cells", text.toString());
    json.addProperty("format", FORMAT);
    json.addProperty("path", path);
    return json;
  }

  /** Whether the cell's text is that of one that was handed out. */
  boolean has(Cell cell) {
    return cells.containsValue(cell.fingerprint());
  }

  /** The share of these cells that the notebook has too, by their text or by a random id. */
  double shareIn(Ipynb notebook) {
    Set<String> texts = new HashSet<>();
    Set<String> ids = new HashSet<>();
    for (Cell cell : notebook.cells()) {
      texts.add(cell.fingerprint());
      ids.add(cell.id());
    }
    ids.removeIf(id -> !id.matches("[-\\p{XDigit}]{8,}"));
    long shared =
        cells.entrySet().stream()
            .filter(cell -> ids.contains(cell.getKey()) || texts.contains(cell.getValue()))
            .count();
    return (double) shared / Math.max(1, cells.size());
  }
}
