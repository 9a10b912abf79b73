package interleave.internal.grading.intake;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import interleave.internal.TextFiles;
import interleave.internal.grading.exercise.Notebook;
import interleave.internal.grading.exercise.Rejected;
import java.io.EOFException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Set;

/** Reads a notebook of any size in little memory. Only its outputs may be large. */
final class NotebookCode {
  private static final int MAX_MIB = 1;
  private static final int MAX_CELLS = 2000;
  private static final Set<String> KEPT =
      Set.of("cell_type", "source", "metadata", "execution_count");

  private NotebookCode() {}

  /** Throws {@link Rejected} if it is damaged or has too much code. */
  static Notebook read(InputStream in) throws IOException {
    Kept text = new Kept(TextFiles.open(in));
    JsonReader json = new JsonReader(text);
    JsonObject slim = new JsonObject();
    try {
      json.beginObject();
      while (json.hasNext()) {
        if (json.nextName().equals("cells")) {
          slim.add("cells", cells(json, text));
        } else {
          text.skipValue(json);
        }
      }
    } catch (MalformedJsonException | EOFException | IllegalStateException | JsonParseException e) {
      throw new Rejected("The notebook is damaged or cut short.");
    }
    return Notebook.parse(slim.toString());
  }

  private static JsonArray cells(JsonReader json, Kept text) throws IOException {
    JsonArray cells = new JsonArray();
    json.beginArray();
    while (json.hasNext()) {
      JsonObject cell = new JsonObject();
      json.beginObject();
      while (json.hasNext()) {
        String key = json.nextName();
        if (KEPT.contains(key)) {
          cell.add(key, JsonParser.parseReader(json));
        } else {
          text.skipValue(json);
        }
      }
      json.endObject();
      cells.add(cell);
      if (cells.size() > MAX_CELLS) {
        throw new Rejected("A notebook may have at most " + MAX_CELLS + " cells.");
      }
    }
    json.endArray();
    return cells;
  }

  /** Counts the text that is not skipped. */
  private static final class Kept extends FilterReader {
    private long count;
    private boolean skipping;

    Kept(Reader in) {
      super(in);
    }

    void skipValue(JsonReader json) throws IOException {
      skipping = true;
      json.skipValue();
      skipping = false;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      count += skipping ? 0 : length;
      if (count > MAX_MIB << 20) {
        throw new Rejected("A notebook may have at most " + MAX_MIB + " MiB besides its outputs.");
      }
      return super.read(into, offset, length);
    }
  }
}
