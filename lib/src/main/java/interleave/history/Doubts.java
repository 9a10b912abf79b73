package interleave.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Refuses a text whose events can all be read, but which as a whole may mean something else. */
final class Doubts {
  private static final Pattern LIKE_THREAD = Pattern.compile("\\p{Lu}'?|\\p{L}_?\\p{N}+");
  private static final Pattern NO_OBJECT = Pattern.compile("[A-H]|[PTpt]_?\\p{N}+");
  private static final Pattern LIKE_VALUE = Pattern.compile("[a-zA-Z&&[^TF]]'?|[a-zA-Z]_?\\p{N}+");
  private static final Pattern RESULT_IN_COMMENT =
      Pattern.compile(
          "(?i)(?:#|//)\\s*+(?:(?:it|this|\\w\\d*)\\s++)?"
              + "(?:->|=>|→|=|(?:returns|returned|result|response|gives|gets|got)\\b[:=]?)\\s*+"
              + "(?:-?\\d+|\\w|void|ok|true|false|nil|null|empty|full|\\[.*])[.!]?\\s*+");

  private record Seen(int line, Reading event, String comment) {}

  private final Input input;
  private final boolean loose;
  private final Map<String, Seen> unanswered = new LinkedHashMap<>();

  /** Events that need the rest of the text to vouch for them. */
  private final List<Seen> unsure = new ArrayList<>();

  private final Set<@Nullable Object> arguments = new HashSet<>();
  private final Set<String> threads = new HashSet<>();
  private final Set<@Nullable String> objects = new HashSet<>();
  private final Set<String> threadsAnswered = new HashSet<>();
  private final Set<String> objectsAnswered = new HashSet<>();
  private final Set<String> responders = new HashSet<>();

  /** From an object's name in lower case to the way it was written. */
  private final Map<String, String> spellings = new HashMap<>();

  private boolean anyWholeCall;

  Doubts(Input input, boolean loose) {
    this.input = input;
    this.loose = loose;
  }

  static boolean isLikeThread(String name) {
    return LIKE_THREAD.matcher(name).matches();
  }

  /** Notes an event. One that {@code answers} is the response to an earlier line's call. */
  void saw(int line, Reading event, boolean answers, String comment) {
    Seen seen = new Seen(line, event, comment);
    if (event.responds) {
      unanswered.remove(event.thread);
    } else if (!event.pending) {
      unanswered.put(event.thread, seen);
    }
    if (event.op != null) {
      arguments.addAll(event.op.args());
    }
    if (event.responds) {
      responders.add(event.thread);
    }
    if (!loose) {
      return;
    }
    threads.add(event.thread);
    if (objects.add(event.object) && event.object != null) {
      String twin = spellings.put(event.object.toLowerCase(Locale.ROOT), event.object);
      if (twin != null) {
        throw ambiguous(
            seen,
            "%s and %s may be one object or two. Spell one alike, and give two different names."
                .formatted(Input.excerpt(twin), Input.excerpt(event.object)));
      }
    }
    if (answers) {
      threadsAnswered.add(event.thread);
      if (event.object != null) {
        objectsAnswered.add(event.object);
      }
    } else {
      anyWholeCall |= event.responds;
    }
    if (event.threadMayBeResult
        || (event.word != null && (event.op != null || event.object == null))) {
      unsure.add(seen);
    }
  }

  /** Whether every call that returned is written in one piece, with its result. */
  boolean onlyWholeCalls() {
    return anyWholeCall && threadsAnswered.isEmpty();
  }

  /** Throws for the first doubt that the whole text leaves open. */
  void settle() {
    for (Seen seen : unsure) {
      Reading event = seen.event;
      if (event.threadMayBeResult && !isSurelyThread(event)) {
        throw threadOrResult(seen);
      }
      String word = event.word;
      if (word != null
          && !arguments.contains(word)
          && (objects.contains(word) || !LIKE_VALUE.matcher(word).matches())) {
        throw ambiguous(
            seen,
            "%s may be a value, a method or a remark. Put a value in quotes, and () after a method. Other results are void, true, false, nil, empty and full."
                .formatted(Input.excerpt(word)));
      }
    }
    unanswered.values().forEach(this::requirePending);
  }

  private boolean isSurelyThread(Reading event) {
    String object = event.object;
    if (threadsAnswered.contains(event.thread)) {
      return true;
    }
    if (arguments.contains(event.thread)) {
      return false;
    }
    if (object == null) {
      return isLikeThread(event.thread);
    }
    return objectsAnswered.contains(object)
        || (isLikeThread(event.thread)
            && !threads.contains(object)
            && !NO_OBJECT.matcher(object).matches());
  }

  private void requirePending(Seen seen) {
    Reading event = seen.event;
    String call = Input.excerpt(event.op);
    String advice = " If it never returned, write (pending) after it.";
    if (RESULT_IN_COMMENT.matcher(seen.comment).matches()) {
      throw ambiguous(
          seen,
          call
              + " has a result only in a comment. If it returned, take the comment's mark away."
              + advice);
    }
    if (event.threadTrails && !event.threadMayBeResult && isMoreLikeResult(event)) {
      throw threadOrResult(seen);
    }
    if (!loose) {
      return;
    }
    if (call.matches("(?i)(?:empty|full)\\(\\)")) {
      throw ambiguous(seen, call + " may be a call, or a response that has no call." + advice);
    }
    if (threadsAnswered.isEmpty() && (anyWholeCall || event.object == null)) {
      throw ambiguous(
          seen,
          call
              + " may have returned or be pending. If it returned, write -> void or its result after it."
              + advice);
    }
  }

  /** Whether the last word of an unanswered {@code q.deq() 5} is unlike the text's threads. */
  private boolean isMoreLikeResult(Reading event) {
    String name = event.thread;
    if (name.isEmpty() || responders.contains(name)) {
      return false;
    }
    if (TypedValues.isReserved(name)) {
      return true;
    }
    if (responders.stream().anyMatch(other -> shape(other) == shape(name))) {
      return false;
    }
    // A call with an argument seldom returns a word or a number.
    return event.op != null
        && event.op.args().isEmpty()
        && (arguments.contains(name) || name.matches("-?\\d[\\d.]*|\\p{Ll}"));
  }

  /** Tells numbers, capitals and small letters apart. */
  private static int shape(String name) {
    return name.isEmpty() ? -1 : Character.getType(name.charAt(0));
  }

  private HistoryFormatException threadOrResult(Seen seen) {
    return ambiguous(
        seen,
        "%s may be the thread or the result. Write A q.deq() for an invocation, or A q.deq() -> 1 for a call and its result."
            .formatted(Input.excerpt(seen.event.thread)));
  }

  private HistoryFormatException ambiguous(Seen seen, String why) {
    return input.error(seen.line, "This is ambiguous: " + why);
  }
}
