package interleave.history;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes calls of typed events. Which threads are in a call tells what an event can mean. */
final class TypedCalls {
  /** The object of a history that names none. */
  private static final String UNNAMED = "o";

  private final Input input;
  private final boolean loose;
  private final Transcript transcript;
  private final Set<String> declared = new LinkedHashSet<>();
  private final Set<String> objects = new LinkedHashSet<>();

  /** The first line with an invocation that leaves out its object, or 0. */
  private int firstUnnamed;

  TypedCalls(Input input, boolean loose) {
    this.input = input;
    this.loose = loose;
    this.transcript = new Transcript(input);
  }

  /** Reads {@code threads = P Q R}. */
  void declare(int line, Tokens tokens) {
    if (!declared.isEmpty() || !transcript.threads().isEmpty()) {
      throw input.error(line, "The list of threads must come once, before the first event.");
    }
    tokens.text("threads");
    tokens.expect("=");
    do {
      String thread = tokens.text("a thread's name").text();
      if (!declared.add(thread)) {
        throw input.error(line, "Thread " + Input.excerpt(thread) + " is listed twice.");
      }
      tokens.accept(",");
    } while (!tokens.atEnd());
  }

  /** The one reading that can happen now. If there is none, {@link #add} will say why. */
  Reading choose(int line, List<Reading> readings) {
    List<Reading> possible =
        readings.size() == 1 ? readings : readings.stream().filter(this::canHappen).toList();
    if (possible.size() > 1) {
      throw input.error(
          line,
          "This is ambiguous: it may be %s, or %s. Write each event on a line, as A q.enq(1) or A q:void."
              .formatted(described(possible.get(0)), described(possible.get(1))));
    }
    return possible.isEmpty() ? readings.get(0) : possible.get(0);
  }

  /** Adds the event, and tells whether it is the response to an earlier one. */
  boolean add(int line, Reading event) {
    if (!declared.isEmpty() && !declared.contains(event.thread)) {
      throw input.error(
          line, "Thread " + Input.excerpt(event.thread) + " is not in the list of threads.");
    }
    Op op = event.op;
    boolean answers = op == null || answersCall(event);
    if (op == null) {
      requireCall(line, event);
    } else if (!answers) {
      invoke(line, event, op);
    }
    if (event.responds) {
      transcript.respond(line, event.thread, event.result);
    }
    return answers;
  }

  History history() {
    return transcript.history(
        declared.isEmpty() ? ThreadOrder.of(transcript.threads()) : List.copyOf(declared));
  }

  private void invoke(int line, Reading event, Op op) {
    String object = object(line, event.object);
    boolean busy = transcript.isBusy(event.thread);
    try {
      transcript.invoke(line, event.thread, object, op);
    } catch (HistoryFormatException e) {
      throw busy
          ? new HistoryFormatException(e.getMessage() + " If it returned, say so, as in A q:void.")
          : e;
    }
  }

  private boolean canHappen(Reading event) {
    return answersCall(event) || (event.op != null && !transcript.isBusy(event.thread));
  }

  /** A response may repeat its call, as {@code A read() -> 1} does after {@code A read()}. */
  private boolean answersCall(Reading event) {
    if (!event.responds || !transcript.isBusy(event.thread)) {
      return false;
    }
    Transcript.Open call = transcript.answered(0, event.thread);
    boolean sameObject = event.object == null || event.object.equals(call.object());
    return event.op == null
        ? sameObject || (loose && call.op().method().equals(event.object))
        : sameObject && event.op.equals(call.op());
  }

  private void requireCall(int line, Reading event) {
    boolean mayBeProse = event.word != null && !transcript.threads().contains(event.thread);
    if (transcript.threads().isEmpty() || mayBeProse) {
      throw new Tokens.Mismatch("There is text that is no event, or a response that has no call,");
    }
    Transcript.Open call = transcript.answered(line, event.thread);
    if (!answersCall(event)) {
      throw input.error(
          line,
          "This response from %s has no call: %s is waiting for %s, which it called on line %d."
              .formatted(
                  Input.excerpt(event.object),
                  Input.excerpt(event.thread),
                  firstUnnamed > 0 ? "an object with no name" : Input.excerpt(call.object()),
                  call.line()));
    }
    if (event.object == null
        && objects.contains(event.thread)
        && !call.object().equals(event.thread)) {
      throw input.error(
          line,
          "This is ambiguous: %s is both a thread and an object. Name both, as in A q:void."
              .formatted(Input.excerpt(event.thread)));
    }
  }

  /** An invocation may leave out its object as long as there is only one. */
  private String object(int line, @Nullable String named) {
    String object = named != null ? named : objects.stream().findFirst().orElse(UNNAMED);
    objects.add(object);
    firstUnnamed = firstUnnamed == 0 && named == null ? line : firstUnnamed;
    if (firstUnnamed > 0 && objects.size() > 1) {
      throw input.error(
          firstUnnamed,
          "This is ambiguous: this call names no object, but others do. Name it, as in A q.enq(1).");
    }
    return object;
  }

  private static String described(Reading event) {
    String what =
        event.op == null ? "a response to " : "a call of " + Input.excerpt(event.op) + " by ";
    return what + Input.excerpt(event.thread);
  }
}
