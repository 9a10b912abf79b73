package interleave.history;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;

/** A JSON object whose accessors convert nothing, and name the field at fault. */
record JsonFields(JsonObject json) {
  private static final TypeAdapter<JsonElement> ELEMENTS = new Gson().getAdapter(JsonElement.class);

  static JsonFields parse(String line) {
    try (JsonReader reader = new JsonReader(new StringReader(line))) {
      // Unlike STRICT, this takes half a surrogate pair, which a Java string may hold.
      reader.setStrictness(Strictness.LEGACY_STRICT);
      reader.setNestingLimit(2 * Limits.DEPTH + 3);
      if (ELEMENTS.read(reader) instanceof JsonObject object
          && reader.peek() == JsonToken.END_DOCUMENT) {
        return new JsonFields(object);
      }
    } catch (JsonParseException | IOException e) {
      if (String.valueOf(e.getMessage()).contains("Nesting limit")) {
        throw new IllegalArgumentException(Limits.TOO_DEEP, e);
      }
    }
    throw new IllegalArgumentException(
        "The line is not one whole JSON object. Is it damaged or cut short? "
            + Input.excerpt(line));
  }

  boolean has(String name) {
    return json.has(name);
  }

  JsonElement get(String name) {
    JsonElement field = json.get(name);
    if (field == null) {
      throw new IllegalArgumentException("The field \"" + name + "\" is missing.");
    }
    return field;
  }

  String string(String name) {
    return string(get(name), name);
  }

  static String string(JsonElement field, String name) {
    if (field instanceof JsonPrimitive primitive && primitive.isString()) {
      return primitive.getAsString();
    }
    throw wrong(name, "text", field);
  }

  JsonArray array(String name) {
    if (get(name) instanceof JsonArray array) {
      return array;
    }
    throw wrong(name, "an array", get(name));
  }

  long whole(String name) {
    try {
      return Long.parseLong(get(name).toString());
    } catch (NumberFormatException e) {
      throw wrong(name, "a whole number", get(name));
    }
  }

  int integer(String name) {
    long value = whole(name);
    if (value < 0 || value > Integer.MAX_VALUE) {
      throw wrong(name, "a number from 0 to " + Integer.MAX_VALUE, get(name));
    }
    return (int) value;
  }

  private static IllegalArgumentException wrong(String name, String wanted, JsonElement found) {
    return new IllegalArgumentException(
        "\"%s\" must hold %s, not %s.".formatted(name, wanted, Input.excerpt(found)));
  }
}
