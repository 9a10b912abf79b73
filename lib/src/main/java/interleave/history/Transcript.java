package interleave.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Pairs the invocations and responses that a reader meets, in order, into a history. */
final class Transcript {
  /** A call that has had no response yet. */
  record Open(String object, Op op, long start, int line) {}

  private final Input input;
  private final Map<String, List<Call>> finished = new LinkedHashMap<>();
  private final Map<String, List<Call>> failed = new HashMap<>();
  private final Map<String, Open> open = new HashMap<>();
  private final Map<String, String> words = new HashMap<>();
  private final Origins origins = new Origins();
  private long events;
  private int calls;

  Transcript(Input input) {
    this.input = input;
  }

  /** The threads that have invoked a call. */
  Set<String> threads() {
    return finished.keySet();
  }

  void invoke(int line, String thread, String object, Op op) {
    Open before = open.get(thread);
    if (before != null) {
      throw input.error(
          line,
          "%s calls %s, but its %s of line %d has had no response. A thread makes one call at a time."
              .formatted(
                  Input.excerpt(thread), Input.excerpt(op), Input.excerpt(before.op), before.line));
    }
    if (++calls > Limits.CALLS) {
      throw input.error(line, Limits.TOO_MANY_CALLS);
    }
    finished.computeIfAbsent(thread, name -> new ArrayList<>());
    origins.add(events, line);
    open.put(
        thread, new Open(shared(object), new Op(shared(op.method()), op.args()), events++, line));
  }

  /** The call that a response on this line answers. */
  Open answered(int line, String thread) {
    Open call = open.get(thread);
    if (call == null) {
      throw input.error(
          line,
          "This response has no call: thread " + Input.excerpt(thread) + " has none in progress.");
    }
    return call;
  }

  boolean isBusy(String thread) {
    return open.containsKey(thread);
  }

  void respond(int line, String thread, @Nullable Object result) {
    origins.add(events, line);
    close(finished, thread, result, events++);
  }

  /** Sets aside the thread's call in progress, which never took effect. */
  void discard(int line, String thread) {
    origins.add(events, line);
    close(failed, thread, null, events++);
  }

  /** The history, with these names for its threads. They must include {@link #threads}. */
  History history(List<String> names) {
    if (events == 0) {
      throw input.error(Math.max(1, input.line()), "There are no events, so there is no history.");
    }
    List.copyOf(open.keySet()).forEach(thread -> close(finished, thread, null, Call.PENDING));
    return History.of(names, numbered(finished, names), origins)
        .withFailed(numbered(failed, names));
  }

  /** Takes the calls out of the map, and gives each its thread's id. */
  private static List<Call> numbered(Map<String, List<Call>> byThread, List<String> names) {
    List<Call> all = new ArrayList<>();
    for (int id = 0; id < names.size(); id++) {
      for (Call c : Objects.requireNonNullElse(byThread.remove(names.get(id)), List.<Call>of())) {
        all.add(new Call(id, c.object(), c.op(), c.result(), c.start(), c.end()));
      }
    }
    return all;
  }

  /** The thread's id is not known until every name has been seen. */
  private void close(
      Map<String, List<Call>> into, String thread, @Nullable Object result, long end) {
    Open call = Objects.requireNonNull(open.remove(thread));
    into.computeIfAbsent(thread, name -> new ArrayList<>())
        .add(new Call(-1, call.object, call.op, result, call.start, end));
  }

  /** One copy of a name that may occur millions of times. */
  private String shared(String word) {
    return words.computeIfAbsent(word, first -> first);
  }
}
