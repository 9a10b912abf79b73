package interleave.internal.grading.handout;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** A notebook that can be changed and written again with nothing lost. */
final class Ipynb {
  static final String SUFFIX = ".ipynb";

  /** The first minor version of the format in which cells have ids. */
  private static final int WITH_IDS = 5;

  private final JsonObject json;

  private Ipynb(JsonObject json) {
    this.json = json;
  }

  /** Empty if it is damaged, or no notebook. */
  static Optional<Ipynb> parse(byte[] bytes) {
    return Json.parse(bytes)
        .filter(
            json ->
                json.get("cells") instanceof JsonArray cells
                    && cells.asList().stream().allMatch(JsonElement::isJsonObject))
        .map(Ipynb::new);
  }

  Ipynb copy() {
    return new Ipynb(json.deepCopy());
  }

  boolean sameAs(Ipynb other) {
    return json.equals(other.json);
  }

  byte[] bytes() {
    return Json.bytes(json);
  }

  List<Cell> cells() {
    return json.getAsJsonArray("cells").asList().stream()
        .map(cell -> new Cell(cell.getAsJsonObject()))
        .toList();
  }

  /** Also gives an id to each cell that has none of its own. */
  void setCells(List<Cell> cells) {
    JsonArray array = new JsonArray();
    Set<String> taken = new HashSet<>();
    cells.forEach(cell -> taken.add(cell.id()));
    Set<String> seen = new HashSet<>(Set.of(""));
    for (Cell cell : cells) {
      if (!seen.add(cell.id())) {
        // Made from the text, so that the next handout gives the cell the same id.
        String id = cell.fingerprint();
        while (!taken.add(id)) {
          id = Fingerprint.of(id);
        }
        cell.setId(id);
      }
      array.add(cell.json());
    }
    json.add("cells", array);
    if (Json.text(json, "nbformat_minor").matches("[0-4]")) {
      json.addProperty("nbformat_minor", WITH_IDS);
    }
  }

  /** Rewrites the text of each Markdown cell. */
  void editMarkdown(UnaryOperator<String> edit) {
    for (Cell cell : cells()) {
      if (cell.type().equals("markdown")) {
        cell.setSource(edit.apply(cell.source()));
      }
    }
  }

  /** What it recorded of how it was handed out. */
  Optional<Base> base() {
    return Base.read(Json.object(Json.object(Json.object(json, "metadata"), "interleave"), "base"));
  }

  void setBase(Base base) {
    Json.objectIn(Json.objectIn(json, "metadata"), "interleave").add("base", base.json());
  }

  /** The saved state of widgets is output too. */
  void clearOutputs() {
    cells().forEach(Cell::clearOutputs);
    Json.object(json, "metadata").remove("widgets");
  }
}
