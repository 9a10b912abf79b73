package interleave.history;

import interleave.history.Tokens.Kind;
import interleave.history.Tokens.Mismatch;
import interleave.history.Tokens.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forms that an event can have, and which of them fit the next tokens of a line. */
final class Forms {
  /** The kit's own notation and the book's. */
  private static final List<List<String>> EXACT =
      forms(
          "thread :? object . call",
          "thread :? object : result",
          "object . call thread",
          "object : result thread");

  /** Those and the rest. A part with a question mark may be missing. */
  private static final List<List<String>> LOOSE =
      forms(
          "thread :? calls? object . call ending?", // A q.enq(1), A: q.deq() -> 1
          "thread :? calls? call ending?", // A: read(), A calls read()
          "object . call by? thread ending?", // q.enq(1) A
          "object call by? thread ending?", // q Enq(x) A
          "call by? thread ending?", // read() A
          "object . call -> result by? thread", // q.deq():1 A
          "object call -> result by? thread", // q Enq(x)/Ok() A
          "call -> result by? thread", // read() -> 1 A
          "thread -> result", // B: 5, B returns 5
          "thread :? object -> result", // A q:void
          "object : result by? thread", // q:void A
          "object outcome by? thread", // q Ok(x) A
          "object . ok by? thread", // q.Ok(x) A
          "outcome by? thread", // Ok() A
          "thread :? object outcome", // A q Ok()
          "thread :? object . ok", // A q.Ok()
          "thread result"); // A ok

  private static final Pattern CALLS = Pattern.compile("(?i)calls?|invokes?|inv");
  private static final Pattern RETURNS =
      Pattern.compile("(?i)ret(?:urn(?:s|ed)?)?|res(?:p(?:onse|onds)?)?");
  private static final Pattern THREAD = Pattern.compile("(?i)thread|process");
  private static final Pattern BY = Pattern.compile("(?i)by");
  private static final Pattern OK = Pattern.compile("(?i)ok");
  private static final Pattern PENDING = Pattern.compile("(?i)pending");
  private static final Pattern EMPTY_OR_FULL = Pattern.compile("(?i)empty|full");
  private static final Pattern NUMBER = Pattern.compile("(?:[te]_?)?\\d{1,18}");

  private final Tokens line;
  private final boolean loose;

  /** Why the form that got furthest did not fit: what it wanted, or what was wrong with a value. */
  private int furthest = -1;

  private String wanted = "an event";
  private @Nullable Mismatch badValue;

  private Forms(Tokens line, boolean loose) {
    this.line = line;
    this.loose = loose;
  }

  private static List<List<String>> forms(String... forms) {
    return Stream.of(forms).map(form -> List.of(form.split(" ", -1))).toList();
  }

  /** Every reading of the next event, which ends at a {@code >} if it is {@code bracketed}. */
  static List<Reading> next(Tokens line, boolean loose, boolean bracketed) {
    Forms forms = new Forms(line, loose);
    List<Reading> all = forms.readingsAt(line.place());
    List<Reading> found = all.stream().filter(r -> forms.ends(r, bracketed)).toList();
    if (found.isEmpty() && loose && !bracketed) {
      // Only a space may part two events. Those that name their object show best where they end.
      found = all.stream().filter(r -> forms.startsEvent(r.end)).toList();
      if (found.stream().anyMatch(r -> r.object != null)) {
        found = found.stream().filter(r -> r.object != null).toList();
      }
    }
    if (found.isEmpty()) {
      line.moveTo(forms.furthest);
      throw forms.badValue != null ? forms.badValue : line.expected(forms.wanted);
    }
    return found;
  }

  /** The call that a text starts with, if it does: such a text is not for skipping. */
  static Optional<Reading> callIn(String text) {
    if (text.indexOf('(') < 0) {
      return Optional.empty();
    }
    try {
      Tokens line = new Tokens(Markup.strip(text, false).text());
      return next(line, true, line.accept("<")).stream()
          .filter(r -> r.op != null && (r.object != null || Doubts.isLikeThread(r.thread)))
          .findFirst();
    } catch (Mismatch e) {
      return Optional.empty();
    }
  }

  private List<Reading> readingsAt(int start) {
    List<Reading> found = new ArrayList<>(2);
    for (List<String> form : loose ? LOOSE : EXACT) {
      line.moveTo(start);
      match(form, new Reading(), found);
      line.moveTo(start);
      if (loose && start == 0 && line.isWord(0, NUMBER)) {
        Reading numbered = new Reading();
        numbered.number = line.text("a number").text().replaceAll("\\D", "");
        line.accept(":");
        match(form, numbered, found);
      }
      if (!loose && !found.isEmpty()) {
        break; // No two exact forms fit the same tokens.
      }
    }
    return found;
  }

  private boolean startsEvent(int place) {
    return !new Forms(line, true).readingsAt(place).isEmpty();
  }

  private boolean ends(Reading reading, boolean bracketed) {
    line.moveTo(reading.end);
    if (bracketed) {
      return line.isMark(0, ">") || miss("'>'");
    }
    if (line.atEnd() || (line.isMark(0, loose ? ",;." : ",;") && line.peek(1).kind() == Kind.END)) {
      return true;
    }
    miss("the end of the line");
    return loose && (line.isMark(0, ";") || (line.isMark(0, ",") && startsEvent(reading.end + 1)));
  }

  private void match(List<String> form, Reading reading, List<Reading> found) {
    try {
      for (String part : form) {
        if (!take(part, reading)) {
          return;
        }
      }
    } catch (Mismatch e) {
      if (line.place() > furthest
          || (line.place() == furthest && badValue == null && !line.atEnd())) {
        furthest = line.place();
        badValue = e;
      }
      return;
    }
    reading.threadMayBeResult =
        reading.op != null && !form.contains(".") && form.indexOf("thread") > 0;
    reading.threadTrails =
        reading.op != null
            && form.indexOf("thread") > 0
            && !reading.pending
            && !line.isMark(0, ">");
    reading.end = line.place();
    found.add(reading);
  }

  private boolean take(String part, Reading reading) {
    return switch (part) {
      case "thread" -> thread(reading);
      case "object" -> object(reading);
      case "call" -> call(reading);
      case "result" -> result(reading);
      case "outcome" -> isOutcome() && result(reading);
      case "ok" -> line.isWord(0, OK) && result(reading);
      case "->" -> arrow();
      case "ending?" -> ending(reading);
      case ":?" -> optional(line.accept(":"));
      case "by?" -> optional(line.accept(",") || line.acceptWord(BY));
      case "calls?" -> optional(line.isText(1) && line.acceptWord(CALLS));
      default -> line.accept(part) || miss("'.' and a call, or ':' and a result,");
    };
  }

  private static boolean optional(boolean unused) {
    return true;
  }

  private boolean thread(Reading reading) {
    if (loose && line.isText(1)) {
      line.acceptWord(THREAD);
    }
    if (!line.isText(0) || isKeyword() || (loose && isOutcome())) {
      return miss("a thread's name, first or last,");
    }
    reading.thread = line.text("a thread's name").text();
    return true;
  }

  /** A name such as {@code q} or {@code table[0][1]}. */
  private boolean object(Reading reading) {
    boolean word = line.peek(0).kind() == Kind.WORD;
    boolean unlikely = loose && !line.isMark(1, ".:") && (isOutcome() || line.isWord(0, NUMBER));
    if (!line.isText(0) || unlikely || (isKeyword() && !line.isMark(1, "."))) {
      return miss("an object's name");
    }
    StringBuilder name = new StringBuilder(line.text("an object's name").text());
    while (word && line.accept("[")) {
      name.append('[').append(line.text("an index").text()).append(']');
      line.expect("]");
    }
    reading.object = name.toString();
    return true;
  }

  private boolean call(Reading reading) {
    // Ok(x) is a response, but empty() may be a stack's method.
    boolean response = isOutcome() && !line.isWord(0, EMPTY_OR_FULL) && !line.isMark(-1, ".");
    if (!line.isText(0) || response) {
      return miss("a method's name");
    }
    String method = line.text("a method's name").text();
    if (!line.accept("(")) {
      return miss("'('");
    }
    reading.op = new Op(method, TypedValues.list(line, ")", 0));
    return true;
  }

  private boolean result(Reading reading) {
    reading.responds = true;
    if (loose && line.isWord(-1, RETURNS) && (line.atEnd() || line.isMark(0, ",;.>"))) {
      reading.result = Call.VOID;
      return true;
    }
    if (isKeyword() || !(line.isText(0) || line.isMark(0, "["))) {
      return miss("a value");
    }
    Token first = line.peek(0);
    reading.result = TypedValues.result(line);
    if (first.kind() == Kind.WORD && first.text().equals(reading.result)) {
      reading.word = first.text();
    }
    return true;
  }

  /** {@link Markup} has turned every kind of arrow into an equals sign. */
  private boolean arrow() {
    boolean mark = line.accept(":=");
    boolean word = line.acceptWord(RETURNS);
    if (word) {
      line.accept(":");
    }
    return mark || word;
  }

  /** What may follow a call: its result, or that it is pending. */
  private boolean ending(Reading reading) {
    if (line.isMark(0, "(:=") && line.isWord(1, PENDING)) {
      boolean parenthesis = line.isMark(0, "(");
      line.moveTo(line.place() + 2);
      reading.pending = true;
      return !parenthesis || line.accept(")");
    }
    reading.pending = line.acceptWord(PENDING);
    return reading.pending || !(arrow() || isOutcome()) || result(reading);
  }

  private boolean isOutcome() {
    return line.peek(0).kind() == Kind.WORD && TypedValues.isOutcome(line.peek(0).text());
  }

  private boolean isKeyword() {
    return loose && (line.isWord(0, CALLS) || line.isWord(0, RETURNS) || line.isWord(0, PENDING));
  }

  /** Notes what a form wanted here, and gives false. */
  private boolean miss(String what) {
    if (line.place() > furthest) {
      furthest = line.place();
      wanted = what;
      badValue = null;
    }
    return false;
  }
}
