package interleave.internal.grading.exercise;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;

/** Notebooks as Jupyter saves them. */
public final class Notebooks {
  private Notebooks() {}

  public static String of(String... cells) {
    return of(Arrays.stream(cells).map(Notebooks::code).toArray(JsonObject[]::new));
  }

  public static String of(JsonObject... cells) {
    JsonArray all = new JsonArray();
    Arrays.stream(cells).forEach(all::add);
    JsonObject notebook = new JsonObject();
    notebook.add("cells", all);
    notebook.addProperty("nbformat", 4);
    return notebook.toString();
  }

  public static JsonObject code(String source) {
    JsonArray lines = new JsonArray();
    Arrays.stream(source.split("(?<=\n)")).forEach(lines::add);
    JsonObject cell = new JsonObject();
    cell.addProperty("cell_type", "code");
    cell.add("source", lines);
    return cell;
  }
}
