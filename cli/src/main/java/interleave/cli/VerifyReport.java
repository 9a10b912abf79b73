package interleave.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import interleave.explore.Exploration;
import interleave.explore.Outcomes;
import interleave.explore.Race;
import interleave.internal.TextFiles;
import interleave.view.Views;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where {@code verify} puts its results: text or JSON on {@code out}, and perhaps a page. */
record VerifyReport(PrintWriter out, PrintWriter err, boolean json, @Nullable Path html) {
  /** Prints the text, or with {@code --json} the result. {@code notes} precede its own. */
  void result(Exploration found, List<String> notes, @Nullable Outcomes outcomes, String text) {
    print(out, json ? object(found, notes, outcomes).toString() : text);
  }

  /** Prints text that has no place in JSON. */
  void say(String text) {
    if (!json) {
      print(out, text);
    }
  }

  void notice(String text) {
    print(err, text);
  }

  void page(String title, List<?> results) {
    if (html == null) {
      return;
    }
    String page = Views.page(title, results.stream().map(Views::html).toList());
    try {
      TextFiles.write(html, file -> file.write(page));
    } catch (IOException e) {
      throw new UserError("Cannot write " + html + ": " + e.getMessage());
    }
    notice("Wrote " + html);
  }

  private static JsonObject object(
      Exploration found, List<String> notes, @Nullable Outcomes outcomes) {
    JsonObject object = new JsonObject();
    object.addProperty("name", found.name());
    object.addProperty("script", found.script());
    object.addProperty("verdict", found.verdict());
    object.addProperty("states", found.states());
    object.addProperty("millis", found.millis());
    object.add("races", array(found.races().stream().map(Race::field).distinct().sorted()));
    Stream<String> all = Stream.concat(notes.stream(), found.notes().stream());
    if (outcomes != null && !outcomes.complete()) {
      all = Stream.concat(all, Stream.of(outcomes.sentence()));
    }
    object.add("notes", array(all));
    if (outcomes != null) {
      JsonObject schedules = new JsonObject();
      outcomes.runs().forEach((end, run) -> schedules.addProperty(end, run.schedule().toString()));
      object.add("outcomes", schedules);
    }
    return object;
  }

  private static JsonArray array(Stream<String> items) {
    JsonArray array = new JsonArray();
    items.forEachOrdered(array::add);
    return array;
  }

  private static void print(PrintWriter writer, String text) {
    writer.println(text);
    writer.flush();
  }
}
