package interleave.history;

import java.math.BigInteger;
import java.util.PrimitiveIterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import us.bpsm.edn.parser.Token;

/** Reads lines such as {@code INFO jepsen.util - 0 :invoke :read nil}, with or without a prefix. */
final class JepsenLog {
  private static final Pattern LOGGED =
      Pattern.compile(".{0,40}?\\b(?:TRACE|DEBUG|INFO|WARN|ERROR|FATAL)\\b.{0,200}?(?: - |: )");
  private static final Pattern HISTORY_LOGGER =
      Pattern.compile(".{0,200}?\\bjepsen\\.(?:util|print)\\b:?\\s*+(?:-(?:\\s++|$))?");
  private static final Pattern LIKE_ENTRY =
      Pattern.compile("$|[0-9]|.{0,40}?:(?:invoke|ok|fail|info)\\b");
  private static final Pattern ENTRY =
      Pattern.compile(
          "(-?[0-9]{1,18}|:[\\w-]++)\\s++(:[a-z]++)\\s++(:\\S++)\\s*+([^\\t]*+).*+",
          Pattern.DOTALL);
  private static final Pattern BARE_ENTRY =
      Pattern.compile("(?:[0-9]++|:nemesis)\\s++:(?:invoke|ok|fail|info)\\s++:");

  private final Input input;
  private final JepsenEntries entries;

  private JepsenLog(Input input) {
    this.input = input;
    this.entries = new JepsenEntries(input);
  }

  /** Whether a line shows that its file is such a log. */
  static boolean recognises(String line) {
    return BARE_ENTRY.matcher(line).lookingAt()
        || (line.contains(" jepsen.") && !line.contains("\"") && LOGGED.matcher(line).lookingAt());
  }

  static History read(Input input) {
    return new JepsenLog(input).history();
  }

  private History history() {
    // Other messages may run over several lines, as a stack trace does, and may quote entries.
    boolean inMessage = false;
    for (String raw = input.readLine(); raw != null; raw = input.readLine()) {
      String line = Input.tidy(raw);
      if (line.isEmpty() || line.startsWith("#") || line.startsWith(";")) {
        continue;
      }
      Matcher logger = HISTORY_LOGGER.matcher(line);
      String message = logger.lookingAt() ? line.substring(logger.end()) : null;
      if (message != null && LIKE_ENTRY.matcher(message).lookingAt()) {
        entry(message);
        inMessage = false;
      } else if (LOGGED.matcher(line).lookingAt() && !BARE_ENTRY.matcher(line).find()) {
        inMessage = true;
      } else if (entries.isEmpty() ? BARE_ENTRY.matcher(line).lookingAt() : !inMessage) {
        entry(line);
        inMessage = false;
      }
    }
    return entries.history();
  }

  private void entry(String text) {
    Matcher fields = ENTRY.matcher(text);
    if (!fields.matches()) {
      throw input.error(
          "Expected a process, a type, a method and a value, as in 0 :invoke :write 1, but found \""
              + Input.excerpt(text)
              + "\".");
    }
    boolean client = !text.startsWith(":");
    String type = fields.group(2);
    // After :fail and :info comes the error, which is free text.
    boolean valued = client && (type.equals(":invoke") || type.equals(":ok"));
    entries.add(
        new JepsenEntries.Entry(
            input.line(),
            client ? new BigInteger(fields.group(1)) : fields.group(1),
            type,
            fields.group(3),
            null,
            valued ? value(fields.group(4)) : null));
  }

  private @Nullable Object value(String text) {
    PrimitiveIterator.OfInt chars = text.chars().iterator();
    EdnForms edn = new EdnForms(() -> chars.hasNext() ? chars.nextInt() : -1, input::error);
    Object first = edn.begin();
    if (first == Token.END_OF_INPUT) {
      throw input.error("This entry has no value. Was it cut short?");
    }
    Object value = edn.form(first);
    if (edn.begin() != Token.END_OF_INPUT) {
      throw input.error("Expected one value but found \"" + Input.excerpt(text) + "\".");
    }
    return value;
  }
}
