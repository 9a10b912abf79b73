package interleave.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The calls that some threads made on some objects, and how they overlapped. Immutable. */
public final class History {
  private final List<String> threads;
  private final List<Call> calls;

  private History(List<String> threads, List<Call> calls) {
    this.threads = threads;
    this.calls = calls;
  }

  /** A history of these calls, in any order, whose events all have different places. */
  public static History of(List<String> threads, List<Call> calls) {
    List<Call> sorted = new ArrayList<>(calls);
    sorted.sort(Comparator.comparingLong(Call::start));
    return new History(List.copyOf(threads), Collections.unmodifiableList(sorted));
  }

  /** The threads' names, by id. */
  public List<String> threads() {
    return threads;
  }

  /** The calls, in order of invocation. */
  public List<Call> calls() {
    return calls;
  }
}
