package interleave.history;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules that make a list of calls a history. */
final class WellFormed {
  /** A call that breaks a rule, kept so that a reader can name its line. */
  static final class Violation extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient Call call;

    Violation(Call call, String message) {
      super(message);
      this.call = call;
    }

    Call call() {
      return call;
    }
  }

  private WellFormed() {}

  /** Throws IllegalArgumentException unless these calls, sorted by start, keep the rules. */
  static void require(List<String> threads, List<Call> calls) {
    if (new HashSet<>(threads).size() < threads.size()) {
      throw new IllegalArgumentException("Two threads have the same name: " + threads + ".");
    }
    @Nullable Call[] latest = new Call[threads.size()];
    for (Call call : calls) {
      if (call.thread() < 0 || call.thread() >= latest.length) {
        throw new Violation(
            call,
            "%s is called by thread %d, but the history has %d threads."
                .formatted(call.op(), call.thread(), latest.length));
      }
      if (call.end() <= call.start()) {
        throw new Violation(
            call,
            "%s's %s must start before it ends, not at %d and %d."
                .formatted(threads.get(call.thread()), call.op(), call.start(), call.end()));
      }
      Call before = latest[call.thread()];
      if (before != null && !before.precedes(call)) {
        throw new Violation(
            call,
            "%s calls %s before its %s has returned. A thread makes one call at a time."
                .formatted(threads.get(call.thread()), call.op(), before.op()));
      }
      latest[call.thread()] = call;
    }
    requireDistinctPlaces(calls);
  }

  private static void requireDistinctPlaces(List<Call> calls) {
    long[] places = new long[2 * calls.size()];
    for (int i = 0; i < calls.size(); i++) {
      places[2 * i] = calls.get(i).start();
      places[2 * i + 1] = calls.get(i).end();
    }
    Arrays.sort(places);
    for (int i = 1; i < places.length; i++) {
      if (places[i] == places[i - 1] && places[i] != Call.PENDING) {
        long place = places[i];
        throw new Violation(
            calls.stream()
                .filter(c -> c.start() == place || c.end() == place)
                .findFirst()
                .orElseThrow(),
            "Two events have the place " + place + ", so their order is unknown.");
      }
    }
  }
}
