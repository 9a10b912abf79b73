package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

/** What one {@code course verify} printed, in this JVM. */
record Verified(int status, String out, String err) {
  static Verified verify(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] line = Stream.concat(Stream.of("verify"), Stream.of(arguments)).toArray(String[]::new);
    int status = Course.run(new PrintWriter(out), new PrintWriter(err), line);
    return new Verified(status, out.toString(), err.toString());
  }

  List<JsonObject> objects() {
    return out.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }

  JsonElement field(String name) {
    assertThat(objects()).as(err).hasSize(1);
    return objects().get(0).get(name);
  }

  String text(String name) {
    return field(name).getAsString();
  }

  List<String> strings(String name) {
    return field(name).getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
  }
}
