package interleave.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What Jepsen's entries mean, whether they come from a log, from EDN or from JSON. */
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
  private static final Set<String> LOCKING = Set.of(":acquire", ":release");
  private static final Set<String> ASKING = Set.of(":read", ":dequeue");
  private static final Pattern LIKE_VALUE =
      Pattern.compile(
          "(?i):?(?:v|val|values?|args?|input|res|results?|response|ret|return|output)");
  private static final List<String> METHODS =
      List.of(
          ":read",
          ":write",
          ":cas",
          ":add",
          ":remove",
          ":acquire",
          ":release",
          ":enqueue",
          ":dequeue");

  private final Input input;
  private final Transcript transcript;
  private final List<Entry> entries = new ArrayList<>();

  /** A process that goes on after an :info is a new thread, since its old call stays pending. */
  private final Map<Object, Integer> crashes = new HashMap<>();

  private final Labels threads = new Labels();
  private final Labels keys = new Labels();
  private boolean sawNemesis;
  private boolean sawAdd;
  private boolean nilIsAnItem;

  /** Keeps apart things that print alike, such as the processes 1 and "1". */
  private static final class Labels {
    private final Map<Object, String> given = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    String of(Object thing, String wanted) {
      return given.computeIfAbsent(
          thing,
          first -> {
            String label = wanted;
            while (!taken.add(label)) {
              label += "'";
            }
            return label;
          });
    }
  }

  JepsenEntries(Input input) {
    this.input = input;
    this.transcript = new Transcript(input);
  }

  /** The nemesis injects faults. Any other process is a client, even a Nemesis that reads. */
  static boolean isNemesis(Object process, String f) {
    return process instanceof String name
        && (bare(name).equals("nemesis")
            || (bare(name).equalsIgnoreCase("nemesis") && !METHODS.contains(f)));
  }

  /** A name without the colon of a keyword. */
  static String bare(String name) {
    return name.length() > 1 && name.startsWith(":") ? name.substring(1) : name;
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Adds an entry of EDN or JSON, whose keys are keywords. */
  void add(int line, Map<?, ?> map) {
    Object process = map.get(":process");
    if (process == null) {
      throw input.error(line, "This entry has no :process.");
    }
    if (map.keySet().stream().anyMatch(Map.class::isInstance)) {
      throw input.error(line, "This entry has other entries inside it. Is a brace misplaced?");
    }
    String f = keyword(map.get(":f"));
    if (!isNemesis(process, f)) {
      requireKeys(line, map);
    }
    add(new Entry(line, process, keyword(map.get(":type")), f, map.get(":key"), map.get(":value")));
  }

  /** A missing :value is nil, unless it seems to stand under another name. */
  private void requireKeys(int line, Map<?, ?> map) {
    for (String key : List.of(":type", ":f")) {
      if (map.get(key) == null) {
        throw input.error(line, "This entry has no " + key + ".");
      }
    }
    if (!map.containsKey(":value")) {
      for (Object key : map.keySet()) {
        if (LIKE_VALUE.matcher(String.valueOf(key)).matches()) {
          throw input.error(
              line, "This entry has " + key + " but no :value. If that is its value, rename it.");
        }
      }
    }
  }

  private static String keyword(@Nullable Object name) {
    return ":" + bare(Call.show(name)).toLowerCase(Locale.ROOT);
  }

  void add(Entry entry) {
    if (isNemesis(entry.process, entry.f)) {
      sawNemesis |= !METHODS.contains(entry.f);
    } else if (!TYPES.contains(entry.type)) {
      throw input.error(
          entry.line,
          "The type is " + Input.excerpt(entry.type) + ", not :invoke, :ok, :fail or :info.");
    } else if (!METHODS.contains(entry.f)) {
      throw input.error(
          entry.line,
          "Unknown method %s. A client may call %s. Only the process :nemesis is no client."
              .formatted(Input.excerpt(entry.f), String.join(", ", METHODS)));
    } else {
      sawAdd |= entry.f.equals(":add") || entry.f.equals(":remove");
      entries.add(entry);
    }
  }

  History history() {
    if (entries.isEmpty() && sawNemesis) {
      return History.of(List.of(), List.of());
    }
    boolean keyed = isKeyed();
    for (Entry entry : entries) {
      int crashed = crashes.getOrDefault(entry.process, 0);
      String thread =
          threads.of(
              List.of(entry.process, crashed),
              bare(entry.process.toString()) + (crashed == 0 ? "" : "-" + (crashed + 1)));
      switch (entry.type) {
        case ":invoke" -> invoke(thread, keyed ? splitKey(entry) : entry);
        case ":ok" -> succeed(thread, keyed ? splitKey(entry) : entry);
        case ":fail" -> {
          answered(thread, entry);
          transcript.discard(entry.line, thread);
        }
        default -> {
          answered(thread, entry);
          crashes.put(entry.process, crashed + 1);
        }
      }
    }
    return transcript.history(ThreadOrder.of(transcript.threads()));
  }

  /** Tests of many objects pair each value with a key: {@code [k nil]}, {@code [k [1 2]]}. */
  private boolean isKeyed() {
    List<Entry> calls = entries.stream().filter(entry -> entry.type.equals(":invoke")).toList();
    if (calls.stream().anyMatch(JepsenEntries::showsKey)) {
      return true;
    }
    if (calls.stream().allMatch(call -> isPair(call.value) || ASKING.contains(call.f))
        && calls.stream().noneMatch(call -> call.f.equals(":cas"))) {
      entries.forEach(this::refuseUnmarkedKey);
    }
    return false;
  }

  /** Where all that is put in are pairs, one that is asked for or is no member may hide a key. */
  private void refuseUnmarkedKey(Entry entry) {
    if (ASKING.contains(entry.f)
        && entry.value instanceof List<?> v
        && v.size() == 2
        && (entry.type.equals(":invoke") || (sawAdd && !isPair(v.get(0))))) {
      throw input.error(
          entry.line,
          "It is unclear whether %s is a value or [key value]. With keys, invoke %s with [key nil]."
              .formatted(Input.excerpt(v), entry.f));
    }
  }

  private static boolean isPair(@Nullable Object value) {
    return value instanceof List<?> list && list.size() == 2;
  }

  private static boolean showsKey(Entry call) {
    if (!(call.value instanceof List<?> v) || v.size() != 2) {
      return false;
    }
    return (ASKING.contains(call.f) || LOCKING.contains(call.f))
        ? v.get(1) == null
        : call.f.equals(":cas") && !(v.get(0) instanceof List<?>) && v.get(1) instanceof List<?>;
  }

  private Entry splitKey(Entry entry) {
    if (entry.value == null && entry.type.equals(":ok") && !ASKING.contains(entry.f)) {
      return entry;
    }
    List<?> pair = pair(entry, "[key value], like the other entries");
    Object key = entry.key == null ? pair.get(0) : Arrays.asList(entry.key, pair.get(0));
    return new Entry(entry.line, entry.process, entry.type, entry.f, key, pair.get(1));
  }

  private List<?> pair(Entry entry, String shape) {
    if (entry.value instanceof List<?> pair && pair.size() == 2) {
      return pair;
    }
    throw misshapen(entry, shape);
  }

  private HistoryFormatException misshapen(Entry entry, String shape) {
    return input.error(
        entry.line,
        "The value of %s must be %s, not %s."
            .formatted(entry.f, shape, Input.excerpt(entry.value)));
  }

  private void invoke(String thread, Entry entry) {
    if (LOCKING.contains(entry.f) && entry.value != null) {
      // It might name a lock, or only its client.
      throw misshapen(entry, "nil, or [key nil] for one of several locks");
    }
    nilIsAnItem |= entry.f.equals(":enqueue") && entry.value == null;
    transcript.invoke(entry.line, thread, object(entry), op(entry));
  }

  /** The file does not say whether an :add is a counter's or a set's, so that object is x. */
  private String object(Entry entry) {
    String name =
        switch (entry.f) {
          case ":enqueue", ":dequeue" -> "q";
          case ":acquire", ":release" -> "lock";
          default -> sawAdd ? "x" : "r";
        };
    return entry.key == null ? name : name + "[" + keys.of(entry.key, entry.key.toString()) + "]";
  }

  private Op op(Entry entry) {
    String method = bare(entry.f);
    if (ASKING.contains(entry.f) || LOCKING.contains(entry.f)) {
      return Op.op(method);
    }
    return method.equals("cas")
        ? Op.op(method, pair(entry, "[expected new]").toArray())
        : Op.op(method, entry.value);
  }

  private void succeed(String thread, Entry entry) {
    Transcript.Open call = answered(thread, entry);
    if (entry.key != null && !object(entry).equals(call.object())) {
      throw mismatch(entry, "the key " + entry.key, call);
    }
    Object result = entry.f.equals(":cas") ? true : Call.VOID;
    if (entry.f.equals(":dequeue") && entry.value == null && !nilIsAnItem) {
      result = Thrown.EMPTY;
    } else if (ASKING.contains(entry.f)) {
      result = entry.value;
    } else if (entry.value != null && !Objects.equals(op(entry), call.op())) {
      throw mismatch(entry, op(entry), call);
    }
    transcript.respond(entry.line, thread, result);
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
                Input.excerpt(answer),
                Input.excerpt(entry.process),
                Input.excerpt(call.op()),
                call.line()));
  }
}
