package interleave.history;

import interleave.history.Tokens.Mismatch;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads typed histories. A text that fits the exact notation, {@code A q.enq(1)} or {@code
 * <q.enq(1) A>}, is taken at its word: there {@code $x} is a name. Any other is read loosely, as
 * papers print histories, with markup and in all the {@link Forms}.
 */
final class TypedReader {
  /** Line ends that slides and word processors put on the clipboard. */
  private static final Pattern SOFT_BREAK = Pattern.compile("[\\x0B\\f\\x85\\x{2028}\\x{2029}]");

  private static final Pattern LATEX = Pattern.compile("\\\\(?:[a-z]{2}|\\\\)|\\$");
  private static final Pattern HASH_NUMBER = Pattern.compile("#\\d++[.:)]?");

  private final Input input;
  private final String text;
  private final boolean loose;
  private final boolean latex;
  private final Doubts doubts;
  private final Layout layout;
  private final TypedCalls calls;
  private int line;

  private TypedReader(Input input, String text, boolean loose) {
    this.input = input;
    this.text = text;
    this.loose = loose;
    latex = loose && LATEX.matcher(text).find();
    doubts = new Doubts(input, loose);
    layout = new Layout(input);
    calls = new TypedCalls(input, loose);
  }

  static History read(Input input) {
    StringBuilder lines = new StringBuilder();
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      lines.append(line).append('\n');
    }
    String text = lines.toString();
    try {
      return new TypedReader(input, text, false).history();
    } catch (HistoryFormatException notExact) {
      return new TypedReader(input, text, true).history();
    }
  }

  private History history() {
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      line++;
      for (String part : SOFT_BREAK.split(lines.next(), -1)) {
        try {
          read(part);
        } catch (Mismatch e) {
          throw unreadable(part, e);
        }
      }
    }
    doubts.settle();
    layout.settle(doubts.onlyWholeCalls());
    return calls.history();
  }

  private HistoryFormatException unreadable(String part, Mismatch cause) {
    HistoryFormatException plain =
        input.error(
            line,
            "%s in \"%s\". Events look like A q.enq(1) and A q:void, and remarks start with #."
                .formatted(cause.getMessage(), Input.excerpt(part)));
    return loose ? layout.explain(text.lines().skip(line - 1L), line).orElse(plain) : plain;
  }

  private void read(String raw) {
    Markup.Line stripped = loose ? Markup.strip(raw, latex) : new Markup.Line(raw, null, false);
    if (stripped.titled()) {
      layout.title(line);
    }
    if (stripped.number() != null && !stripped.titled() && new Tokens(stripped.text()).atEnd()) {
      throw new Mismatch("There is a number with no event");
    }
    if (loose && layout.isTableHead(raw, stripped.text())) {
      return;
    }
    Tokens tokens = new Tokens(stripped.text());
    if (tokens.peek(0).text().equals("threads") && tokens.isMark(1, "=")) {
      calls.declare(line, tokens);
      return;
    }
    if (loose) {
      tokens.requireNoMarkup();
    }
    tokens.accept("•");
    List<Reading> events = new ArrayList<>(1);
    while (!tokens.atEnd()) {
      events.add(event(tokens, events.isEmpty() ? null : events.get(events.size() - 1)));
    }
    requireRemark(tokens.comment(), events);
    if (loose && !events.isEmpty()) {
      String number = stripped.number() != null ? stripped.number() : events.get(0).number;
      layout.events(line, raw, events, number);
    }
  }

  private Reading event(Tokens tokens, @Nullable Reading previous) {
    boolean parted = previous == null || tokens.isMark(-1, ",;>");
    boolean bracketed = tokens.accept("<");
    if (!loose && previous != null && !bracketed) {
      throw tokens.expected("the end of the line");
    }
    Reading event = calls.choose(line, Forms.next(tokens, loose, bracketed));
    boolean answers = calls.add(line, event);
    if (!parted && previous != null && !(answers && event.thread.equals(previous.thread))) {
      layout.unparted(line);
    }
    tokens.moveTo(event.end + (bracketed ? 1 : 0));
    tokens.accept(loose ? ",;." : ",;");
    while (loose && tokens.isMark(0, ";")) {
      tokens.accept(";");
    }
    doubts.saw(line, event, answers, tokens.atEnd() ? tokens.comment() : "");
    return event;
  }

  /** {@code #3} may number an event, and {@code //} may stand between two threads. */
  private void requireRemark(String comment, List<Reading> events) {
    Matcher number = HASH_NUMBER.matcher(comment);
    if (events.isEmpty()
        && number.lookingAt()
        && Forms.callIn(comment.substring(number.end())).isPresent()) {
      throw input.error(
          line,
          "This is ambiguous: it may be a numbered call or a comment. Number a call as in 1., and put a space after a comment's #.");
    }
    if (loose
        && !events.isEmpty()
        && comment.startsWith("//")
        && Forms.callIn(comment.substring(2))
            .filter(call -> !call.thread.equals(events.get(0).thread))
            .isPresent()) {
      throw input.error(
          line,
          "This is ambiguous: after // comes a call or a comment. Give a call a line of its own, and start a comment with #.");
    }
  }
}
