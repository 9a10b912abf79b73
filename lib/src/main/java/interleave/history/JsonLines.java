package interleave.history;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The kit's own format: a header line, then a line for each call. */
final class JsonLines {
  private static final String FORMAT = "interleave-history";
  private static final int VERSION = 1;

  /** Half a surrogate pair, which UTF-8 cannot hold but a JSON escape can. */
  private static final Pattern HALF_PAIR = Pattern.compile("\\p{Cs}");

  private record Header(List<String> threads, int calls) {}

  private JsonLines() {}

  static void write(History history, Writer out) throws IOException {
    if (history.calls().size() > Limits.CALLS) {
      throw unloadable(Limits.TOO_MANY_CALLS);
    }
    JsonObject header = new JsonObject();
    header.addProperty("format", FORMAT);
    header.addProperty("version", VERSION);
    JsonArray threads = new JsonArray();
    history.threads().forEach(threads::add);
    header.add("threads", threads);
    header.addProperty("calls", history.calls().size());
    long bytes = writeLine(header, out);
    JsonValues values = new JsonValues(List.of());
    for (Call call : history.calls()) {
      bytes += writeLine(encode(call, values), out);
      if (bytes > Limits.SAVED_BYTES) {
        throw unloadable("It is larger than " + (Limits.SAVED_BYTES >> 20) + " MiB.");
      }
    }
  }

  private static JsonObject encode(Call call, JsonValues values) {
    JsonObject json = new JsonObject();
    json.addProperty("thread", call.thread());
    json.addProperty("object", call.object());
    json.addProperty("method", call.op().method());
    JsonArray args = new JsonArray();
    call.op().args().forEach(arg -> args.add(values.encode(arg)));
    json.add("args", args);
    json.addProperty("start", call.start());
    if (!call.pending()) {
      json.addProperty("end", call.end());
      json.add("result", values.encode(call.result()));
    }
    return json;
  }

  /** Returns the number of bytes written. */
  private static int writeLine(JsonObject json, Writer out) throws IOException {
    String line =
        HALF_PAIR
            .matcher(json.toString())
            .replaceAll(half -> "\\\\u%04x".formatted((int) half.group().charAt(0)));
    if (line.length() > Limits.LINE) {
      throw unloadable("A line is longer than " + Limits.LINE + " characters.");
    }
    out.append(line).append('\n');
    return line.getBytes(StandardCharsets.UTF_8).length + 1;
  }

  private static IOException unloadable(String cause) {
    return new IOException("The history was not saved, as it could not be loaded again. " + cause);
  }

  static History read(Input input, List<Object> known) {
    JsonValues values = new JsonValues(known);
    Header header = next(input, JsonLines::header);
    if (header == null) {
      throw input.error("There are no events, so there is no history.");
    }
    List<Call> calls = new ArrayList<>();
    Origins origins = new Origins();
    Map<String, String> names = new HashMap<>();
    Function<JsonFields, Call> decoder = fields -> decode(fields, values, names);
    for (Call call = next(input, decoder); call != null; call = next(input, decoder)) {
      if (calls.size() == header.calls) {
        throw input.error("There are more calls than the " + header.calls + " of the header.");
      }
      calls.add(call);
      origins.add(call.start(), input.line());
    }
    if (calls.size() < header.calls) {
      throw input.error(
          "The file is cut short: it has %d of its %d calls."
              .formatted(calls.size(), header.calls));
    }
    try {
      return History.of(header.threads, calls, origins);
    } catch (WellFormed.Violation e) {
      throw input.error(origins.lineOf(e.call()).orElseThrow(), String.valueOf(e.getMessage()));
    }
  }

  /** The next line that is not blank, decoded; null at the end. */
  private static <T> @Nullable T next(Input input, Function<JsonFields, T> decoder) {
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      String trimmed = Input.trim(line);
      if (trimmed.isEmpty() || trimmed.startsWith("#") || trimmed.startsWith("//")) {
        continue;
      }
      try {
        return decoder.apply(JsonFields.parse(trimmed));
      } catch (IllegalArgumentException e) {
        throw input.error(String.valueOf(e.getMessage()));
      }
    }
    return null;
  }

  private static Header header(JsonFields fields) {
    if (!fields.has("format") || !fields.string("format").equals(FORMAT)) {
      throw new IllegalArgumentException(
          "This JSON is not a saved history, whose first line has \"format\":\"" + FORMAT + "\".");
    }
    int version = fields.integer("version");
    if (version != VERSION) {
      throw new IllegalArgumentException(
          "This history has format version %d, and this kit reads version %d.%s"
              .formatted(version, VERSION, version > VERSION ? " Use a newer kit." : ""));
    }
    if (fields.whole("calls") > Limits.CALLS) {
      throw new IllegalArgumentException(Limits.TOO_MANY_CALLS);
    }
    List<String> threads = new ArrayList<>();
    fields.array("threads").forEach(name -> threads.add(JsonFields.string(name, "threads")));
    WellFormed.require(threads, List.of());
    return new Header(threads, fields.integer("calls"));
  }

  /** {@code names} keeps one copy of each name, since it may occur millions of times. */
  private static Call decode(JsonFields fields, JsonValues values, Map<String, String> names) {
    boolean ended = fields.has("end") || fields.has("result");
    return new Call(
        fields.integer("thread"),
        names.computeIfAbsent(fields.string("object"), name -> name),
        new Op(
            names.computeIfAbsent(fields.string("method"), name -> name),
            values.list(fields.array("args"), 0)),
        ended ? values.decode(fields.get("result"), 0) : null,
        fields.whole("start"),
        ended ? fields.whole("end") : Call.PENDING);
  }
}
