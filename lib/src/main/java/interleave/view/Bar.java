package interleave.view;

import interleave.history.Call;
import org.jspecify.annotations.Nullable;

/**
 * An interval in a thread's lane, between two places of the history.
 *
 * @param to {@link Call#PENDING} if it has no end
 * @param call the call, or null for time spent holding a lock between calls
 * @param tint tells the objects of one history apart
 */
record Bar(
    int thread, long from, long to, String label, @Nullable Call call, int tint, boolean fault) {
  boolean pending() {
    return to == Call.PENDING;
  }

  boolean overlaps(Bar other) {
    return from < other.to && other.from < to;
  }

  Bar atFault() {
    return new Bar(thread, from, to, label, call, tint, true);
  }
}
