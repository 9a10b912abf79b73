package interleave.internal.grading.exercise;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The code cells of a notebook. Its outputs, which may be large, are passed over. */
public record Notebook(List<Cell> cells) {

  /**
   * A code cell.
   *
   * @param number its place among all the notebook's cells, from 1
   * @param run the number that Jupyter shows beside it, or 0 if it has not been run
   * @param starts the exercise whose starter cell it is, or a copy of, or ""
   */
  public record Cell(int number, int run, String starts, Snippets code) {}

  /** Throws {@link Rejected} if this is not the text of a notebook. */
  public static Notebook parse(String ipynb) {
    return read(new StringReader(ipynb));
  }

  /** The same, from a stream. */
  public static Notebook read(Reader ipynb) {
    try {
      JsonReader json = new JsonReader(ipynb);
      json.setStrictness(Strictness.LENIENT); // Python writes NaN, which is not JSON.
      List<Cell> cells = null;
      json.beginObject();
      while (json.hasNext()) {
        if (json.nextName().equals("cells")) {
          cells = cells(json);
        } else {
          json.skipValue();
        }
      }
      json.endObject();
      if (cells == null) {
        throw new Rejected("It is not a notebook: it has no list of cells.");
      }
      return new Notebook(cells);
    } catch (IOException | IllegalStateException | JsonParseException e) {
      String where =
          String.valueOf(e.getMessage()).replaceFirst("(?s).*?( at line \\d+|$).*", "$1");
      throw new Rejected("The notebook is damaged or cut short" + where + ".");
    }
  }

  /** The cells that a kernel has run, oldest first. */
  public static Notebook ran(List<String> texts) {
    List<Cell> cells = new ArrayList<>();
    for (String text : texts) {
      cells.add(new Cell(cells.size() + 1, cells.size() + 1, "", Snippets.of(text)));
    }
    return new Notebook(cells);
  }

  private static List<Cell> cells(JsonReader json) throws IOException {
    List<Cell> cells = new ArrayList<>();
    json.beginArray();
    for (int number = 1; json.hasNext(); number++) {
      Cell cell = cell(json, number);
      if (cell != null) {
        cells.add(cell);
      }
    }
    json.endArray();
    return List.copyOf(cells);
  }

  private static @Nullable Cell cell(JsonReader json, int number) throws IOException {
    String type = "";
    String source = "";
    String starts = "";
    String run = "";
    json.beginObject();
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "cell_type" -> type = text(json);
        case "source" -> source = text(json);
        case "execution_count" -> run = text(json);
        case "metadata" -> starts = exercise(JsonParser.parseReader(json));
        default -> json.skipValue();
      }
    }
    json.endObject();
    int count = run.matches("\\d{1,9}") ? Integer.parseInt(run) : 0;
    return type.equals("code") ? new Cell(number, count, starts, Snippets.of(source)) : null;
  }

  /** A text may be stored whole, or as a list of lines. */
  private static String text(JsonReader json) throws IOException {
    if (json.peek() == JsonToken.NULL) {
      json.nextNull();
      return "";
    }
    if (json.peek() != JsonToken.BEGIN_ARRAY) {
      return json.nextString();
    }
    StringBuilder text = new StringBuilder();
    json.beginArray();
    while (json.hasNext()) {
      text.append(json.nextString());
    }
    json.endArray();
    return text.toString();
  }

  private static String exercise(JsonElement metadata) {
    JsonElement found = metadata;
    for (String key : List.of("interleave", "exercise")) {
      found = found != null && found.isJsonObject() ? found.getAsJsonObject().get(key) : null;
    }
    return found != null && found.isJsonPrimitive() ? found.getAsString() : "";
  }
}
