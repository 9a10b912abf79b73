package interleave.check;

import java.util.Arrays;

/**
 * When each item of a queue of distinct items leaves it. An item cannot be enqueued ahead of one
 * whose dequeue precedes its own, so a search need not wait for the dequeues to find that out.
 */
final class Departures {
  private final int[] earliest;
  private final int[] latest;
  private final int[] firstFrom;

  /** {@code dequeues} gives the finished call that returned each enqueue's item, or -1. */
  Departures(Intervals calls, int[] enqueues, int[] dequeues, int firstPendingDequeue) {
    earliest = new int[calls.size()];
    latest = new int[calls.size()];
    firstFrom = new int[calls.size() + 1];
    Arrays.fill(earliest, -1);
    Arrays.fill(latest, Integer.MAX_VALUE);
    for (int enqueue : enqueues) {
      int dequeue = dequeues[enqueue];
      earliest[enqueue] = dequeue < 0 ? firstPendingDequeue : dequeue;
      if (dequeue >= 0 && !calls.pending(enqueue)) {
        latest[enqueue] = calls.horizon(dequeue);
      }
    }
    firstFrom[calls.size()] = Integer.MAX_VALUE;
    for (int i = calls.size() - 1; i >= 0; i--) {
      firstFrom[i] = Math.min(firstFrom[i + 1], latest[i]);
    }
  }

  /** The first call that could remove this call's item; -1 if it enqueues nothing. */
  int earliest(int call) {
    return earliest[call];
  }

  /** The horizon by which this call's item has left. */
  int latest(int call) {
    return latest[call];
  }

  /** The least {@link #latest} of the calls from this one on. */
  int firstFrom(int call) {
    return firstFrom[call];
  }
}
