package interleave.internal;

import java.util.List;
import java.util.stream.IntStream;

/** How messages and pictures name threads. */
public final class Names {
  private Names() {}

  /** A, B, ..., Z, then T26, T27 and so on. */
  public static String thread(int id) {
    return id < 26 ? String.valueOf((char) ('A' + id)) : "T" + id;
  }

  /** The names of threads 0 to {@code count - 1}. */
  public static List<String> threads(int count) {
    return IntStream.range(0, count).mapToObj(Names::thread).toList();
  }

  /** "Thread B (id 1)", to start a sentence about code, where threads are numbers. */
  public static String described(int id) {
    return "Thread " + withId(id);
  }

  /** "A (id 0) and B (id 1)". */
  public static String listed(List<Integer> ids) {
    return ids.isEmpty() ? "no thread" : and(ids.stream().map(Names::withId).toList());
  }

  /** "x", "x and y", "x, y and z". */
  public static String and(List<String> words) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }

  private static String withId(int id) {
    return thread(id) + " (id " + id + ")";
  }
}
