package interleave.history;

import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that a text is one list of events, in the order of time, and not a picture or several. */
final class Layout {
  private static final int LINES_AHEAD = 5;
  private static final String IN_ORDER =
      " Type the events in the order of time, a line each: A r.write(1) where a call begins, and A r:void where it ends.";
  private static final String ROWS =
      "This is ambiguous: a list of one thread's calls does not say how they overlap with those of others."
          + IN_ORDER;
  private static final String ONE_EACH = " Give each history a text of its own.";

  private static final Pattern BARS =
      Pattern.compile(
          "[-=_–—]{3}|[|\\[<+]\\s?[-=_–—]{2}|[-=_–—]{2}\\s?[|\\]\\w]|[\\u2500-\\u259F]"
              + "|\\|-\\w|\\)-\\||^\\s*+\\w++:?\\s++[|\\[]\\s*+[\\w.]++\\("
              + "|(?:\\)|(?:ok|void|\\d)\\s)\\s*+\\[\\d++\\s*+[-,]\\s*+\\d++]");
  private static final Pattern RULE =
      Pattern.compile("\\s*+(?:\\|\\s?:?-++:?\\s?)++\\|?\\s*+|[-=]{3,}+\\s*+");
  private static final Pattern COLUMN_NAMES =
      Pattern.compile(
          "(?i)(?:[\\s;]|(?:step|no\\.?|time|thread|process|object|event|operation|method|call"
              + "|invocation|response|result)\\b)++");
  private static final Pattern THREAD_ROW =
      Pattern.compile(
          "\\W*+(?:[Tt]hread )?\\w++:\\s*+$|[^:(]{1,20}:[^(]*+\\([^(]*+(?<=\\w)\\("
              + "|\\s*+\\w++:\\s*+[RWrw]\\(\\w++\\)\\w");
  private static final Pattern START =
      Pattern.compile("(?i)[^(]{0,40}\\binit|\\s*+\\w++\\s*+:?=\\s*+[-\\w]++\\s*+(?:$|,)");
  private static final Pattern PADDED_CALL = Pattern.compile("\\s*+\\w++:?(\\s++)(?=[\\w.]++\\()");

  private final Input input;
  private final IntSummaryStatistics callColumns = new IntSummaryStatistics();

  /** The threads that have begun a line, and whether each has had one line, to itself. */
  private final Set<String> rows = new HashSet<>();

  private boolean rowPerThread = true;
  private int longRow;
  private int paddedLine;
  private int unpartedLine;
  private int linesOfEvents;
  private boolean titled;
  private long lastNumber = -1;
  private boolean numberedHistory;

  Layout(Input input) {
    this.input = input;
  }

  /** Whether this is the top of a table. Further down, a rule may be a bar or start a history. */
  boolean isTableHead(String raw, String stripped) {
    return linesOfEvents == 0
        && (RULE.matcher(raw).matches() || COLUMN_NAMES.matcher(stripped).matches());
  }

  void title(int line) {
    if (titled || linesOfEvents > 0) {
      throw input.error(line, "This seems to start a second history." + ONE_EACH);
    }
    titled = true;
  }

  /** Notes two events with only a space between them, as in columns printed side by side. */
  void unparted(int line) {
    unpartedLine = unpartedLine == 0 ? line : unpartedLine;
  }

  /** Notes a line that had events. */
  void events(int line, String raw, List<Reading> events, @Nullable String number) {
    linesOfEvents++;
    String thread = events.get(0).thread;
    rowPerThread &= rows.add(thread) && events.stream().allMatch(e -> e.thread.equals(thread));
    if (longRow == 0 && events.stream().filter(e -> e.op != null).count() > 1) {
      longRow = line;
    }
    Matcher call = PADDED_CALL.matcher(raw.replace("\t", "    "));
    if (call.lookingAt()) {
      callColumns.accept(call.end() - call.group().indexOf(call.group().strip()));
      paddedLine = paddedLine == 0 && call.group(1).length() > 3 ? line : paddedLine;
    }
    if (number != null) {
      numbered(line, events.size(), number);
    }
  }

  private void numbered(int line, int count, String number) {
    if (numberedHistory && count > 2) {
      throw input.error(
          line,
          "This is ambiguous: each numbered line may be a history."
              + ONE_EACH
              + " If they are one, take the numbers away.");
    }
    numberedHistory |= count > 2;
    if (Character.isDigit(number.charAt(0))) {
      long value = Long.parseLong(number);
      // In Markdown, every item may have the number 1.
      if (value < lastNumber || (value == lastNumber && value != 1)) {
        throw input.error(
            line,
            "This is ambiguous: number %d follows number %d. Put the events of one history in the order of time."
                .formatted(value, lastNumber));
      }
      lastNumber = value;
    }
  }

  /** Throws if the place of events on the page may say more than their order in the text. */
  void settle(boolean onlyWholeCalls) {
    if (unpartedLine > 0 && linesOfEvents > 1) {
      throw input.error(
          unpartedLine,
          "This is ambiguous: events side by side may be columns. If they happened from left to right, put ; between them.");
    }
    if (onlyWholeCalls && rowPerThread && longRow > 0 && linesOfEvents > 1) {
      throw input.error(longRow, ROWS);
    }
    if (onlyWholeCalls && paddedLine > 0 && callColumns.getMax() - callColumns.getMin() > 2) {
      throw input.error(
          paddedLine,
          "This looks like an interval diagram, with calls placed by spaces." + IN_ORDER);
    }
  }

  /** What else the text is, if that shows. The {@code rest} starts with the unreadable line. */
  Optional<HistoryFormatException> explain(Stream<String> rest, int line) {
    List<String> lines = rest.limit(LINES_AHEAD).map(text -> text.split("#|//", 2)[0]).toList();
    String failed = lines.get(0);
    int bars =
        IntStream.range(0, lines.size())
            .filter(i -> BARS.matcher(lines.get(i)).find())
            .filter(
                i ->
                    i == 0 || lines.get(i).startsWith(" ") || !RULE.matcher(lines.get(i)).matches())
            .findFirst()
            .orElse(-1);
    if (failed.matches("[-=]{3,}+\\s*+")) {
      return Optional.of(
          input.error(line, "This rule may start a second history. If not, take it away."));
    } else if (bars >= 0) {
      return Optional.of(
          input.error(
              line + bars,
              "This looks like an interval diagram, which is a picture and cannot be read."
                  + IN_ORDER));
    } else if (linesOfEvents == 0 && START.matcher(failed).lookingAt()) {
      return Optional.of(
          input.error(
              line,
              "An initial value is no part of a history. Take this line away, and give the value with --init, or in Java as in Specs.register(5)."));
    } else if (THREAD_ROW.matcher(failed).lookingAt()) {
      return Optional.of(input.error(line, ROWS));
    }
    return Optional.empty();
  }
}
