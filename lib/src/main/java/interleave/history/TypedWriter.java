package interleave.history;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the typed format. A value that it has no notation for is written as a string. */
final class TypedWriter {
  private static final int MAX_CALLS = 100;
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{Nd}_][\\p{L}\\p{Nd}_'-]*");
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{Nd}_]*");
  private static final Pattern INDEXED = Pattern.compile("\\w++(?:\\[\\w++])++");

  private TypedWriter() {}

  static String write(History history) {
    List<String> threads = history.threads();
    List<Call> calls = history.calls();
    int shown = Math.min(calls.size(), MAX_CALLS);
    long cut = shown < calls.size() ? calls.get(shown).start() : Call.PENDING;
    List<String> lines = new ArrayList<>();
    List<String> active = calls.stream().map(c -> threads.get(c.thread())).distinct().toList();
    if (!ThreadOrder.of(active).equals(threads)) {
      lines.add(threads.stream().map(TypedWriter::name).collect(joining(" ", "threads = ", "")));
    }
    for (Event event : Event.of(calls.subList(0, shown))) {
      if (event.place() < cut) {
        lines.add(name(threads.get(event.call().thread())) + " " + body(event));
      }
    }
    if (shown < calls.size()) {
      // Not a comment: the abridged text must not parse as if it were the whole history.
      lines.add("... and " + (calls.size() - shown) + " more calls");
    }
    return String.join("\n", lines);
  }

  private static String body(Event event) {
    Call call = event.call();
    String object = INDEXED.matcher(call.object()).matches() ? call.object() : name(call.object());
    if (event.invocation()) {
      String method = call.op().method();
      return object
          + "."
          + (isBare(method, WORD) ? method : quote(method))
          + values(call.op().args(), "(", ")");
    }
    if (call.result() instanceof Thrown thrown) {
      boolean plain = thrown.equals(Thrown.EMPTY) || thrown.equals(Thrown.FULL);
      return object + (plain ? ":" : ":throws ") + name(thrown.name());
    }
    return object + ":" + (Call.VOID.equals(call.result()) ? "void" : value(call.result()));
  }

  private static String values(List<?> values, String open, String close) {
    return values.stream().map(TypedWriter::value).collect(joining(", ", open, close));
  }

  private static String value(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return values(list, "[", "]");
    }
    String text = Call.show(value);
    if (value == null
        || value instanceof Boolean
        || (value instanceof Number number && Double.isFinite(number.doubleValue()))) {
      return text;
    }
    return isBare(text, WORD) && !TypedValues.isReserved(text) ? text : quote(text);
  }

  private static String name(String name) {
    return isBare(name, NAME) ? name : quote(name);
  }

  private static boolean isBare(String text, Pattern shape) {
    return shape.matcher(text).matches() && new Tokens(text).peek(0).text().equals(text);
  }

  private static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      if (c == '"' || c == '\\') {
        out.append('\\').append((char) c);
      } else if (Character.isBmpCodePoint(c) && needsEscape((char) c)) {
        out.append("\\u%04X".formatted(c));
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.append('"').toString();
  }

  private static boolean needsEscape(char c) {
    return Character.isISOControl(c)
        || Character.isSurrogate(c)
        || Tokens.isInvisible(c)
        || (c != ' ' && " \"“”".indexOf(Tokens.plain(c)) >= 0);
  }
}
