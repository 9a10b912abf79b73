package interleave.check;

import interleave.history.Call;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Calls, numbered from 0 in order of invocation, and which must come before which. One number a
 * call says it all: call i precedes exactly the calls from {@code horizon(i)} on.
 */
final class Intervals {
  private final Call[] calls;
  private final int[] horizons;

  /** In some order {@code early} stands before {@code late}, although {@code late} precedes it. */
  record Inversion(int early, int late) {}

  private Intervals(Call[] calls, int[] horizons) {
    this.calls = calls;
    this.horizons = horizons;
  }

  /** The real-time order of calls that are sorted by invocation. */
  static Intervals of(List<Call> sorted) {
    Call[] calls = sorted.toArray(new Call[0]);
    int n = calls.length;
    long[] starts = new long[n];
    long[] ends = new long[n];
    for (int i = 0; i < n; i++) {
      starts[i] = calls[i].start();
      ends[i] = calls[i].end();
    }
    int[] horizons = new int[n];
    for (int i = 0; i < n; i++) {
      // Most calls are short, so look nearby first.
      int low = i + 1;
      int high = low;
      for (long stride = 1; high < n && starts[high] < ends[i]; stride *= 2) {
        low = high + 1;
        high = (int) Math.min(n, high + stride);
      }
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (ends[i] < starts[middle]) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      horizons[i] = low;
    }
    return new Intervals(calls, horizons);
  }

  int size() {
    return calls.length;
  }

  Call call(int i) {
    return calls[i];
  }

  List<Call> calls() {
    return Arrays.asList(calls);
  }

  List<Call> calls(int... numbers) {
    Call[] chosen = new Call[numbers.length];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = calls[numbers[i]];
    }
    return Arrays.asList(chosen);
  }

  boolean pending(int i) {
    return calls[i].pending();
  }

  /** The first call that call i precedes, or {@link #size} if there is none. */
  int horizon(int i) {
    return horizons[i];
  }

  /** The calls that pass a test, in order of invocation. */
  int[] where(IntPredicate test) {
    int[] found = new int[size()];
    int count = 0;
    for (int i = 0; i < found.length; i++) {
      if (test.test(i)) {
        found[count++] = i;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** The finished calls, by horizon. */
  int[] byHorizon() {
    return sorted(where(i -> !pending(i)), horizons, size());
  }

  /** Stretches every call to the next moment at which none is in progress. */
  Intervals untilQuiescent() {
    int[] stretched = new int[size()];
    int first = 0;
    int horizon = 0;
    for (int i = 0; i < size(); i++) {
      horizon = Math.max(horizon, horizons[i]);
      if (horizon == i + 1) {
        Arrays.fill(stretched, first, horizon, horizon);
        first = horizon;
      }
    }
    return new Intervals(calls, stretched);
  }

  /** Just these calls, given in rising order, with the same precedence among them. */
  Intervals select(int[] kept) {
    Call[] chosen = new Call[kept.length];
    int[] moved = new int[kept.length];
    for (int i = 0; i < kept.length; i++) {
      chosen[i] = calls[kept[i]];
      int at = Arrays.binarySearch(kept, horizons[kept[i]]);
      moved[i] = at >= 0 ? at : -at - 1;
    }
    return new Intervals(chosen, moved);
  }

  /**
   * How things stood when only the first {@code count} calls of {@code responses}, which is sorted
   * by horizon, had returned. Calls keep their numbers.
   */
  Intervals prefix(int[] responses, int count) {
    int begun = count == 0 ? 0 : horizons[responses[count - 1]];
    Call[] then = Arrays.copyOf(calls, begun);
    int[] cut = new int[begun];
    Arrays.setAll(cut, i -> Math.min(horizons[i], begun));
    for (int r = count; r < responses.length; r++) {
      if (responses[r] < begun) {
        Call call = calls[responses[r]];
        then[responses[r]] =
            new Call(call.thread(), call.object(), call.op(), null, call.start(), Call.PENDING);
      }
    }
    return new Intervals(then, cut);
  }

  /** The first place at which an order of calls goes against precedence. */
  Optional<Inversion> inversion(int[] order) {
    int latest = -1;
    for (int call : order) {
      if (horizons[call] <= latest) {
        return Optional.of(new Inversion(latest, call));
      }
      latest = Math.max(latest, call);
    }
    return Optional.empty();
  }

  /** A stable counting sort, by keys from 0 to {@code maxKey}. */
  static int[] sorted(int[] items, int[] keys, int maxKey) {
    int[] place = new int[maxKey + 2];
    for (int item : items) {
      place[keys[item] + 1]++;
    }
    for (int k = 0; k <= maxKey; k++) {
      place[k + 1] += place[k];
    }
    int[] result = new int[items.length];
    for (int item : items) {
      result[place[keys[item]]++] = item;
    }
    return result;
  }
}
