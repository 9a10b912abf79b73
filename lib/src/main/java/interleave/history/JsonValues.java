package interleave.history;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The values of one JSON Lines file. Values that were equal when saved are equal when loaded, and
 * no others. Loading never looks up a class, so a file cannot make it run code.
 */
final class JsonValues {
  /** Stands for a value of the user's class. Equal values share an id. */
  private record Opaque(int id, String type, String text) {
    static Opaque of(int id, Object value) {
      if (value instanceof Opaque other) {
        return new Opaque(id, other.type, other.text);
      }
      Class<?> type = value instanceof Enum<?> e ? e.getDeclaringClass() : value.getClass();
      return new Opaque(id, type.getSimpleName(), String.valueOf(value));
    }

    @Override
    public String toString() {
      return text;
    }
  }

  /** A class that JSON lacks, written as {@code {"tag": "text"}}. */
  private record Scalar(String tag, Class<?> type, Function<String, Object> parse) {}

  private static final List<Scalar> SCALARS =
      List.of(
          new Scalar("long", Long.class, Long::valueOf),
          new Scalar("short", Short.class, Short::valueOf),
          new Scalar("byte", Byte.class, Byte::valueOf),
          new Scalar("double", Double.class, Double::valueOf),
          new Scalar("float", Float.class, Float::valueOf),
          new Scalar("bigint", BigInteger.class, text -> new BigInteger(digits(text))),
          new Scalar("decimal", BigDecimal.class, text -> new BigDecimal(digits(text))),
          new Scalar("char", Character.class, JsonValues::character),
          new Scalar("thrown", Thrown.class, Thrown::new));

  private final Map<Object, Opaque> saved = new HashMap<>();
  private final Map<Opaque, Object> known = new HashMap<>();
  private final Map<Object, Integer> restored = new HashMap<>();

  /** On loading, each {@code known} value replaces the saved one with its class name and text. */
  JsonValues(List<Object> known) {
    for (Object value : known) {
      Object twin = this.known.put(Opaque.of(0, value), value);
      if (twin != null && !twin.equals(value)) {
        throw new IllegalArgumentException("Two known values both print as " + value + ".");
      }
    }
  }

  JsonElement encode(@Nullable Object value) {
    return encodeFrozen(Frozen.value(value));
  }

  private JsonElement encodeFrozen(@Nullable Object value) {
    if (value == null) {
      return JsonNull.INSTANCE;
    } else if (value instanceof Integer number) {
      return new JsonPrimitive(number);
    } else if (value instanceof Boolean truth) {
      return new JsonPrimitive(truth);
    } else if (value instanceof String text) {
      return new JsonPrimitive(text);
    } else if (value.equals(Call.VOID)) {
      return tagged("void", new JsonPrimitive(true));
    } else if (value instanceof List<?> list) {
      return array(list);
    } else if (value instanceof Set<?> set) {
      return tagged("set", array(set));
    } else if (value instanceof Map<?, ?> map) {
      JsonObject json = tagged("map", array(map.keySet()));
      json.add("values", array(map.values()));
      return json;
    }
    for (Scalar scalar : SCALARS) {
      if (scalar.type.isInstance(value)) {
        String text = value.toString();
        return tagged(scalar.tag, new JsonPrimitive(value instanceof Number ? digits(text) : text));
      }
    }
    Opaque opaque = saved.computeIfAbsent(value, first -> Opaque.of(saved.size(), first));
    JsonObject json = tagged("opaque", new JsonPrimitive(opaque.id));
    json.addProperty("class", opaque.type);
    json.addProperty("text", opaque.text);
    return json;
  }

  private JsonArray array(Collection<?> items) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(encodeFrozen(item)));
    return array;
  }

  private static JsonObject tagged(String tag, JsonElement content) {
    JsonObject json = new JsonObject();
    json.add(tag, content);
    return json;
  }

  /** Throws IllegalArgumentException with the cause if this is no value. */
  @Nullable Object decode(JsonElement json, int depth) {
    if (json.isJsonNull()) {
      return null;
    } else if (json instanceof JsonArray array) {
      return list(array, depth + 1);
    } else if (json instanceof JsonObject object) {
      return untag(new JsonFields(object), depth + 1);
    }
    JsonPrimitive primitive = json.getAsJsonPrimitive();
    if (primitive.isNumber()) {
      String text = digits(primitive.getAsString());
      return text.chars().allMatch(c -> c == '-' || Character.isDigit(c))
          ? TypedValues.narrow(new BigInteger(text))
          : Double.valueOf(text);
    }
    return primitive.isBoolean() ? (Object) primitive.getAsBoolean() : primitive.getAsString();
  }

  List<@Nullable Object> list(JsonArray array, int depth) {
    if (depth > Limits.DEPTH) {
      throw new IllegalArgumentException(Limits.TOO_DEEP);
    }
    List<@Nullable Object> items = new ArrayList<>(array.size());
    array.forEach(item -> items.add(decode(item, depth)));
    return items.isEmpty() ? List.of() : Collections.unmodifiableList(items);
  }

  private Object untag(JsonFields fields, int depth) {
    if (fields.has("void")) {
      return Call.VOID;
    } else if (fields.has("set")) {
      return Collections.unmodifiableSet(new LinkedHashSet<>(list(fields.array("set"), depth)));
    } else if (fields.has("map")) {
      return map(list(fields.array("map"), depth), list(fields.array("values"), depth));
    } else if (fields.has("opaque")) {
      return restore(fields.integer("opaque"), fields.string("class"), fields.string("text"));
    }
    for (Scalar scalar : SCALARS) {
      if (fields.has(scalar.tag)) {
        try {
          return scalar.parse.apply(fields.string(scalar.tag));
        } catch (NumberFormatException e) {
          break;
        }
      }
    }
    throw new IllegalArgumentException(Input.excerpt(fields.json()) + " is not a value.");
  }

  private Object restore(int id, String type, String text) {
    Object value = known.get(new Opaque(0, type, text));
    if (value == null) {
      return new Opaque(id, type, text);
    }
    if (restored.computeIfAbsent(value, first -> id) != id) {
      throw new IllegalArgumentException(
          "Two different values both print as %s, so it is unclear which is the known one."
              .formatted(Input.excerpt(text)));
    }
    return value;
  }

  private static Map<?, ?> map(List<@Nullable Object> keys, List<@Nullable Object> values) {
    if (keys.size() != values.size()) {
      throw new IllegalArgumentException("A map needs as many values as keys.");
    }
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      map.put(keys.get(i), values.get(i));
    }
    return Collections.unmodifiableMap(map);
  }

  private static String digits(String text) {
    if (text.length() > Limits.DIGITS) {
      throw new IllegalArgumentException(Limits.TOO_MANY_DIGITS);
    }
    return text;
  }

  private static Character character(String text) {
    if (text.length() != 1) {
      throw new IllegalArgumentException("A char must be one character long.");
    }
    return text.charAt(0);
  }
}
