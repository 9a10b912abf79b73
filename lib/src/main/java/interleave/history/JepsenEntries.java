package interleave.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What Jepsen's entries mean, whether they come from a log or from EDN. */
final class JepsenEntries {
  /** {@code type} and {@code f} are keywords, with their colon. */
  record Entry(
      int line,
      Object process,
      String type,
      String f,
      @Nullable Object key,
      @Nullable Object value) {}

  private static final Set<String> TYPES = Set.of(":invoke", ":ok", ":fail", ":info");
  private static final Set<String> METHODS =
      Set.of(":read", ":write", ":cas", ":enqueue", ":dequeue");

  private final Input input;
  private final Transcript transcript;
  private final List<Entry> entries = new ArrayList<>();

  /** A process that goes on after an :info is a new thread, since its old call stays pending. */
  private final Map<Object, Integer> crashes = new HashMap<>();

  private boolean sawNemesis;

  JepsenEntries(Input input) {
    this.input = input;
    this.transcript = new Transcript(input);
  }

  boolean isEmpty() {
    return entries.isEmpty() && !sawNemesis;
  }

  void add(Entry entry) {
    if (!(entry.process instanceof Number)) {
      // Skipping a client that has a name for a number would pass a history unread.
      sawNemesis |= !METHODS.contains(entry.f);
    } else if (!TYPES.contains(entry.type)) {
      throw input.error(
          entry.line,
          "The type is " + Input.excerpt(entry.type) + ", not :invoke, :ok, :fail or :info.");
    } else if (!METHODS.contains(entry.f) && !entry.type.equals(":info")) {
      throw input.error(
          entry.line,
          "Unknown method %s. A Jepsen history may have :read, :write, :cas, :enqueue and :dequeue."
              .formatted(Input.excerpt(entry.f)));
    } else {
      entries.add(entry);
    }
  }

  History history() {
    if (entries.isEmpty() && sawNemesis) {
      return History.of(List.of(), List.of());
    }
    boolean keyed = entries.stream().anyMatch(JepsenEntries::showsKey);
    for (Entry entry : entries) {
      int crashed = crashes.getOrDefault(entry.process, 0);
      String thread = entry.process + (crashed == 0 ? "" : "-" + (crashed + 1));
      switch (entry.type) {
        case ":invoke" -> invoke(thread, keyed ? splitKey(entry) : entry);
        case ":ok" -> succeed(thread, keyed ? splitKey(entry) : entry);
        case ":fail" -> {
          answered(thread, entry);
          transcript.discard(thread);
        }
        default -> {
          if (transcript.isBusy(thread) && METHODS.contains(entry.f)) {
            crashes.put(entry.process, crashed + 1);
          }
        }
      }
    }
    return transcript.history(ThreadOrder.of(transcript.threads()));
  }

  /** Tests of many registers pair each value with a key: {@code [k nil]}, {@code [k [1 2]]}. */
  private static boolean showsKey(Entry entry) {
    if (!entry.type.equals(":invoke") || !(entry.value instanceof List<?> v) || v.size() != 2) {
      return false;
    }
    return entry.f.equals(":read")
        ? v.get(1) == null
        : entry.f.equals(":cas") && !(v.get(0) instanceof List<?>) && v.get(1) instanceof List<?>;
  }

  private Entry splitKey(Entry entry) {
    List<?> pair = pair(entry, "[key value], like the other entries");
    return new Entry(entry.line, entry.process, entry.type, entry.f, pair.get(0), pair.get(1));
  }

  private List<?> pair(Entry entry, String shape) {
    if (entry.value instanceof List<?> pair && pair.size() == 2) {
      return pair;
    }
    throw input.error(
        entry.line,
        "The value of %s must be %s, not %s."
            .formatted(entry.f, shape, Input.excerpt(entry.value)));
  }

  private void invoke(String thread, Entry entry) {
    String object = entry.f.endsWith("queue") ? "q" : "r";
    String name = entry.key == null ? object : object + "[" + entry.key + "]";
    transcript.invoke(entry.line, thread, name, op(entry));
  }

  private Op op(Entry entry) {
    return switch (entry.f) {
      case ":read" -> Op.read();
      case ":write" -> Op.write(entry.value);
      case ":cas" -> Op.op("cas", pair(entry, "[expected new]").toArray());
      case ":enqueue" -> Op.op("enqueue", entry.value);
      default -> Op.op("dequeue");
    };
  }

  private void succeed(String thread, Entry entry) {
    Transcript.Open call = answered(thread, entry);
    if (call.op().args().isEmpty()) {
      transcript.respond(thread, entry.value);
    } else if (entry.value == null || Objects.equals(op(entry), call.op())) {
      transcript.respond(thread, entry.f.equals(":cas") ? true : Call.VOID);
    } else {
      throw mismatch(entry, op(entry), call);
    }
  }

  private Transcript.Open answered(String thread, Entry entry) {
    Transcript.Open call = transcript.answered(entry.line, thread);
    if (!entry.f.equals(":" + call.op().method())) {
      throw mismatch(entry, entry.f, call);
    }
    return call;
  }

  private HistoryFormatException mismatch(Entry entry, Object answer, Transcript.Open call) {
    return input.error(
        entry.line,
        "This response is for %s, but process %s called %s on line %d."
            .formatted(
                Input.excerpt(answer), entry.process, Input.excerpt(call.op()), call.line()));
  }
}
