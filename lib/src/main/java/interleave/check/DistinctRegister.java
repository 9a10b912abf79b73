package interleave.check;

import interleave.history.Call;
import java.util.Arrays;
import java.util.Optional;

/**
 * Linearizability of a register to which no value is written twice, without search (Gibbons and
 * Korach, 1997; Golab, Li and Shah, 2011).
 *
 * <p>A write and the reads of its value form a cluster, which a legal order keeps together. Cluster
 * P must come before Q if P's first response is before Q's last invocation. Unless Q must also come
 * before P, the sum of those two moments is smaller for P. So if any order is legal, the one sorted
 * by that sum is.
 */
final class DistinctRegister {
  private static final int INITIAL = 0;
  private static final int NONE = -1;

  private final Intervals calls;

  /** Each call's cluster: {@link #INITIAL}, 1 for the first write, and so on; or {@link #NONE}. */
  private final int[] clusters;

  private final int[] writes;
  private final int[] firstToEnd;
  private final int[] lastToStart;
  private boolean impossible;

  /** {@code p1} precedes {@code q1} and {@code q2} precedes {@code p2}, for clusters P and Q. */
  record Conflict(int p1, int q1, int q2, int p2) {}

  private DistinctRegister(Intervals calls, int[] writes, ValueIndex values) {
    this.calls = calls;
    this.writes = writes;
    clusters = new int[calls.size()];
    firstToEnd = new int[writes.length + 1];
    lastToStart = new int[writes.length + 1];
    Arrays.fill(firstToEnd, NONE);
    int written = 0;
    for (int i = 0; i < calls.size(); i++) {
      Call call = calls.call(i);
      int cluster;
      if (written < writes.length && writes[written] == i) {
        cluster = ++written;
      } else {
        cluster = call.pending() ? NONE : values.find(call.result());
        impossible |= !call.pending() && cluster == NONE;
      }
      clusters[i] = cluster;
      if (cluster != NONE) {
        lastToStart[cluster] = i;
        int first = firstToEnd[cluster];
        if (!call.pending() && (first == NONE || calls.horizon(i) < calls.horizon(first))) {
          firstToEnd[cluster] = i;
        }
      }
    }
  }

  /** Empty unless the calls are only reads and writes of distinct values. */
  static Optional<DistinctRegister> of(Intervals calls, RegisterSpec spec) {
    int[] writes = calls.where(i -> !RegisterSpec.isRead(calls.call(i)));
    ValueIndex values = new ValueIndex(writes.length + 1);
    values.add(spec.initialValue());
    for (int write : writes) {
      Call call = calls.call(write);
      if (!RegisterSpec.isWrite(call) || !values.add(call.op().arg())) {
        return Optional.empty();
      }
    }
    return Optional.of(new DistinctRegister(calls, writes, values));
  }

  Outcome decide() {
    if (impossible) {
      return Outcome.illegal(0);
    }
    int[] order = order();
    return calls.inversion(order).isEmpty() ? Outcome.legal(order) : Outcome.illegal(0);
  }

  /** Two writes, each of which must come before the other. */
  Optional<Conflict> conflict() {
    return calls
        .inversion(order())
        .filter(i -> clusters[i.early()] != INITIAL && clusters[i.early()] != clusters[i.late()])
        .map(
            i ->
                new Conflict(
                    firstToEnd[clusters[i.early()]],
                    lastToStart[clusters[i.late()]],
                    i.late(),
                    i.early()));
  }

  private int[] order() {
    // A pending write that nobody read has no response in its cluster, and is left out.
    int[] seen = new int[writes.length];
    int[] sums = new int[firstToEnd.length];
    int count = 0;
    for (int cluster = 1; cluster < firstToEnd.length; cluster++) {
      if (firstToEnd[cluster] != NONE) {
        seen[count++] = cluster;
        sums[cluster] = calls.horizon(firstToEnd[cluster]) + lastToStart[cluster];
      }
    }
    int[] sorted = Intervals.sorted(Arrays.copyOf(seen, count), sums, 2 * calls.size());
    int[] ranks = new int[firstToEnd.length];
    for (int rank = 0; rank < sorted.length; rank++) {
      ranks[sorted[rank]] = rank + 1;
    }
    int[] places = new int[calls.size()];
    for (int i = 0; i < places.length; i++) {
      boolean placed = clusters[i] != NONE && firstToEnd[clusters[i]] != NONE;
      int afterWrite = clusters[i] > INITIAL && writes[clusters[i] - 1] == i ? 0 : 1;
      places[i] = placed ? 2 * ranks[clusters[i]] + afterWrite : NONE;
    }
    return Intervals.sorted(calls.where(i -> places[i] != NONE), places, 2 * sorted.length + 1);
  }
}
