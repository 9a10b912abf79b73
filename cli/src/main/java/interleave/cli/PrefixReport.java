package interleave.cli;

import com.google.gson.JsonObject;
import interleave.check.Prefix;
import interleave.history.History;

/** The longest prefix that holds, in a file's terms: {@code line} has the event that follows it. */
record PrefixReport(long events, int line, boolean longest) {
  static PrefixReport of(History file, Prefix prefix) {
    return new PrefixReport(
        file.places().filter(place -> place < prefix.next()).count(),
        file.lineAt(prefix.next()).orElseThrow(),
        prefix.longest());
  }

  String text() {
    String length = events + (events == 1 ? " event" : " events");
    return longest
        ? "The longest prefix that holds has "
            + length
            + ". The next, on line "
            + line
            + ", breaks it."
        : "The prefix of "
            + length
            + " before line "
            + line
            + " holds. Whether a longer one does is undecided.";
  }

  JsonObject json() {
    JsonObject json = new JsonObject();
    json.addProperty("events", events);
    json.addProperty("line", line);
    json.addProperty("longest", longest);
    return json;
  }
}
