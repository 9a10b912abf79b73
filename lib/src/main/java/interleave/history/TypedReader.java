package interleave.history;

import interleave.history.Tokens.Kind;
import interleave.history.Tokens.Mismatch;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the typed format: {@code A q.enq(1)} and {@code A q:void}, or {@code <q.enq(1) A>}. */
final class TypedReader {
  /** Line ends that slides and word processors put on the clipboard. */
  private static final Pattern SOFT_BREAK = Pattern.compile("[\\x0B\\f\\x{2028}\\x{2029}]");

  private final Input input;
  private final Transcript transcript;
  private final Set<String> declared = new LinkedHashSet<>();

  private TypedReader(Input input) {
    this.input = input;
    this.transcript = new Transcript(input);
  }

  static History read(Input input) {
    return new TypedReader(input).history();
  }

  private History history() {
    for (String text = input.readLine(); text != null; text = input.readLine()) {
      for (String part : SOFT_BREAK.split(text, -1)) {
        try {
          line(new Tokens(part));
        } catch (Mismatch e) {
          throw input.error(
              "%s in \"%s\". Events look like A q.enq(1) and A q:void."
                  .formatted(e.getMessage(), Input.excerpt(part)));
        }
      }
    }
    return transcript.history(
        declared.isEmpty() ? ThreadOrder.of(transcript.threads()) : List.copyOf(declared));
  }

  private void line(Tokens line) {
    if (line.peek(0).text().equals("threads") && line.isMark(1, "=")) {
      declare(line);
      return;
    }
    line.accept("•");
    // Brackets tell where an event ends, so the book's style may have several on a line.
    while (line.accept("<")) {
      event(line);
      line.expect(">");
      line.accept(",;");
      if (!line.atEnd() && !line.isMark(0, "<")) {
        throw line.expected("the end of the line");
      }
    }
    if (!line.atEnd()) {
      event(line);
      line.accept(",;");
    }
    if (!line.atEnd()) {
      throw line.expected("the end of the line");
    }
  }

  private void declare(Tokens line) {
    if (!declared.isEmpty() || !transcript.threads().isEmpty()) {
      throw input.error("The list of threads must come once, before the first event.");
    }
    line.text("threads");
    line.expect("=");
    do {
      String thread = line.text("a thread's name").text();
      if (!declared.add(thread)) {
        throw input.error("Thread " + Input.excerpt(thread) + " is listed twice.");
      }
      line.accept(",");
    } while (!line.atEnd());
  }

  private void event(Tokens line) {
    // The thread is first in "A q:1", and in "A: q:1" and "A: q.deq()", but last in "q:1 A".
    boolean labelled = line.isMark(1, ":") && line.isText(2) && line.isMark(3, ".:");
    String first = labelled || line.isText(1) ? line.text("a thread's name").text() : null;
    if (labelled) {
      line.expect(":");
    }
    String object = object(line);
    if (line.accept(".")) {
      String method = line.text("a method's name").text();
      line.expect("(");
      Op op = new Op(method, TypedValues.list(line, ")", 0));
      transcript.invoke(input.line(), thread(first != null ? first : last(line)), object, op);
    } else if (line.accept(":")) {
      Object result = TypedValues.result(line);
      String thread = thread(first != null ? first : last(line));
      requireSameObject(thread, object);
      transcript.respond(thread, result);
    } else {
      throw line.expected("'.' and a call, or ':' and a result,");
    }
  }

  /** A name such as {@code q} or {@code table[0][1]}. */
  private static String object(Tokens line) {
    boolean word = line.peek(0).kind() == Kind.WORD;
    StringBuilder name = new StringBuilder(line.text("an object's name").text());
    while (word && line.accept("[")) {
      name.append('[').append(line.text("an index").text()).append(']');
      line.expect("]");
    }
    return name.toString();
  }

  private static String last(Tokens line) {
    return line.text("a thread's name, first or last,").text();
  }

  private String thread(String name) {
    if (!declared.isEmpty() && !declared.contains(name)) {
      throw input.error("Thread " + Input.excerpt(name) + " is not in the list of threads.");
    }
    return name;
  }

  private void requireSameObject(String thread, String object) {
    Transcript.Open call = transcript.answered(input.line(), thread);
    if (!call.object().equals(object)) {
      throw input.error(
          "This response from %s has no call: %s is waiting for %s, which it called on line %d."
              .formatted(
                  Input.excerpt(object),
                  Input.excerpt(thread),
                  Input.excerpt(call.object()),
                  call.line()));
    }
  }
}
