package interleave.view;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Hands data to a view's script. */
final class Json {
  private Json() {}

  /** Maps, lists, numbers and strings, in an element that no text inside can close. */
  static String element(Map<String, ?> data) {
    StringWriter text = new StringWriter();
    try (JsonWriter out = new JsonWriter(text)) {
      out.setHtmlSafe(true);
      write(data, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "<script type=\"application/json\" class=\"il-data\">" + text + "</script>";
  }

  // Gson's reflective front end would take longer to start than a whole report takes to draw.
  private static void write(Object value, JsonWriter out) throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.beginObject();
      for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
        write(entry.getValue(), out.name(entry.getKey().toString()));
      }
      out.endObject();
    } else if (value instanceof List<?> list) {
      out.beginArray();
      for (Object item : list) {
        write(item, out);
      }
      out.endArray();
    } else if (value instanceof Number number) {
      out.value(number);
    } else {
      out.value(value.toString());
    }
  }
}
