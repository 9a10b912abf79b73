package interleave.history;

import java.util.HashSet;
import java.util.PrimitiveIterator;
import java.util.Set;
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
  private static final Pattern COMMENT = Pattern.compile(";|#(?![\\w.]++ ?\\{:)");
  private static final String METHOD = "(?:read|write|cas|add|remove|acquire|release|..queue)";
  private static final String PROCESS = "(?:\"[^\"]{0,200}+\"|[^\\s\"{\\[(]\\S{0,200}+)";
  private static final String TYPE = "(?:invoke|ok|fail|info)";
  private static final Pattern LIKE_ENTRY =
      Pattern.compile("$|[0-9]|.{0,40}?:" + TYPE + "\\b|" + PROCESS + "\\s++:");
  private static final Pattern ENTRY =
      Pattern.compile(
          "(" + PROCESS + ")\\s++(:[a-z]++)\\s++(:\\S++)\\s*+([^\\t]*+).*+", Pattern.DOTALL);
  private static final Pattern BARE_ENTRY =
      Pattern.compile("(?!:type\\s)" + PROCESS + "\\s++:" + TYPE + "\\s++:");
  private static final Pattern JOINED_ENTRY =
      Pattern.compile("(?<!:type)\\s:" + TYPE + "\\s++:\\S++\\s");

  /** An entry that is damaged, has a prefix of another kind, or is written as a map. */
  private static final Pattern STRAY_ENTRY =
      Pattern.compile(
          String.join(
              "|",
              "(?<!:type)\\s:" + TYPE + "\\s++:",
              "(?:^| - )[0-9]++\\s++:?" + TYPE + "\\b",
              "(?:^| - )[0-9]++\\s++:[a-zA-Z]",
              "^" + PROCESS + "\\s++:\\w++\\s++:" + METHOD + "\\s",
              "\\s:?" + TYPE + "\\s++:?" + METHOD + "\\s",
              "(?i:\\s:?(?:invoke|ok)\\s++:?" + METHOD + "(?:\\s|$))",
              "(?:^| - )(?:#[\\w.]++ ?)?\\{(?=.*:process (?!:nemesis)).*:type :" + TYPE,
              "(?:^| - |: )\\{.*\":?process\""));

  /** A message that starts the checker's report, which quotes entries. */
  private static final Pattern REPORT = Pattern.compile("(?i)analy[sz]|lineariz|:valid\\?");

  private final Input input;
  private final JepsenEntries entries;

  /** The entries that had a logger's prefix, to tell a quotation from a new entry. */
  private final Set<String> logged = new HashSet<>();

  private JepsenLog(Input input) {
    this.input = input;
    this.entries = new JepsenEntries(input);
  }

  /** Whether a line shows that its file is such a log. */
  static boolean recognises(String line) {
    int logger = line.indexOf(" jepsen.");
    return BARE_ENTRY.matcher(line).lookingAt()
        || (logger >= 0 && line.lastIndexOf('"', logger) < 0 && LOGGED.matcher(line).lookingAt());
  }

  static History read(Input input) {
    return new JepsenLog(input).history();
  }

  private History history() {
    // Other messages may run over several lines, as a stack trace does.
    boolean inMessage = true;
    boolean inReport = false;
    for (String raw = input.readLine(); raw != null; raw = input.readLine()) {
      String line = Input.tidy(raw);
      if (line.isEmpty() || COMMENT.matcher(line).lookingAt()) {
        continue;
      }
      Matcher logger = HISTORY_LOGGER.matcher(line);
      String message = logger.lookingAt() ? line.substring(logger.end()) : null;
      if (BARE_ENTRY.matcher(line).lookingAt()) {
        if (!inMessage || (logged.isEmpty() && !inReport)) {
          entry(line);
          inMessage = false;
        } else if (!inReport || !logged.contains(gist(line))) {
          throw stray(line);
        }
      } else if (message != null && LIKE_ENTRY.matcher(message).lookingAt()) {
        entry(message);
        logged.add(gist(message));
        inMessage = false;
        inReport = false;
      } else if (inMessage || LOGGED.matcher(line).lookingAt()) {
        inMessage = true;
        inReport |= !entries.isEmpty() && REPORT.matcher(line).find();
        boolean quotesMap = inReport && line.contains("{");
        if ((!quotesMap && STRAY_ENTRY.matcher(line).find()) || Forms.callIn(line).isPresent()) {
          throw stray(line);
        }
      } else {
        entry(line);
      }
    }
    return entries.history();
  }

  /** What a quotation keeps of an entry. A report fills in the values of invocations. */
  private static String gist(String entry) {
    Matcher fields = ENTRY.matcher(entry);
    if (!fields.matches()) {
      return entry;
    }
    String value = fields.group(2).equals(":ok") ? fields.group(4) : "";
    return fields.group(1) + fields.group(2) + fields.group(3) + value;
  }

  private HistoryFormatException stray(String line) {
    return input.error(
        "This may be an entry, but it is not written like one of this log: \""
            + Input.excerpt(line)
            + "\". Mend it, or put # before it.");
  }

  private void entry(String text) {
    Matcher fields = ENTRY.matcher(text);
    Object process = fields.matches() ? process(fields.group(1)) : null;
    if (process == null) {
      throw input.error(
          "Expected a process, a type, a method and a value, as in 0 :invoke :write 1, but found \""
              + Input.excerpt(text)
              + "\".");
    }
    if (JOINED_ENTRY.matcher(text).find(fields.end(3))) {
      throw input.error("This line seems to hold two entries. Give each a line of its own.");
    }
    String type = fields.group(2);
    // After :fail and :info comes the error, which is free text.
    boolean valued =
        !JepsenEntries.isNemesis(process, fields.group(3))
            && (type.equals(":invoke") || type.equals(":ok"));
    entries.add(
        new JepsenEntries.Entry(
            input.line(),
            process,
            type,
            fields.group(3),
            null,
            valued ? value(fields.group(4)) : null));
  }

  /** Null if the word is neither a number nor a name. */
  private @Nullable Object process(String word) {
    try {
      return value(word);
    } catch (HistoryFormatException e) {
      return null;
    }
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
