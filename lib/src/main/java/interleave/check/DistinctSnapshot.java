package interleave.check;

import interleave.internal.Plain;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Linearizability of a snapshot in which no slot holds a value twice, without search. A scan then
 * tells how many of each thread's updates came before it. That fixes the order of the scans and the
 * place of each update among them, and it only remains to compare this order with real time.
 */
final class DistinctSnapshot {
  private final Intervals calls;

  /** Each thread's updates. */
  private final int[][] updates;

  /** For a finished scan, how many of each thread's updates it saw. */
  private final int[][] versions;

  /** The finished scans, by the number of updates that they saw. */
  private final int[] scans;

  private boolean impossible;

  /** Each of two scans saw an update that the other missed. */
  record Disagreement(int scan, int update, int otherScan, int otherUpdate) {}

  private DistinctSnapshot(Intervals calls, int[][] updates, ValueIndex[] values) {
    this.calls = calls;
    this.updates = updates;
    versions = new int[calls.size()][];
    int[] seen = new int[calls.size()];
    for (int i : calls.where(i -> !calls.pending(i) && SnapshotSpec.isScan(calls.call(i)))) {
      if (Plain.of(calls.call(i).result()) instanceof List<?> view
          && view.size() == values.length) {
        versions[i] = new int[values.length];
        for (int slot = 0; slot < values.length; slot++) {
          versions[i][slot] = values[slot].find(view.get(slot));
          impossible |= versions[i][slot] < 0;
          seen[i] += Math.max(0, versions[i][slot]);
        }
      } else {
        impossible = true;
      }
    }
    scans = Intervals.sorted(calls.where(i -> versions[i] != null), seen, calls.size());
  }

  /** Empty unless each thread's updates have distinct values and follow one another. */
  static Optional<DistinctSnapshot> of(Intervals calls, SnapshotSpec spec) {
    int[][] updates = new int[spec.initial().size()][];
    ValueIndex[] values = new ValueIndex[updates.length];
    for (int slot = 0; slot < updates.length; slot++) {
      updates[slot] = SnapshotSpec.updates(calls, slot);
      values[slot] = new ValueIndex(updates[slot].length + 1);
      values[slot].add(spec.initial().get(slot));
      int horizon = 0;
      for (int update : updates[slot]) {
        if (update < horizon || !values[slot].add(calls.call(update).op().arg())) {
          return Optional.empty();
        }
        horizon = calls.horizon(update);
      }
    }
    return Optional.of(new DistinctSnapshot(calls, updates, values));
  }

  Outcome decide() {
    if (impossible || disagreement().isPresent()) {
      return Outcome.illegal(0);
    }
    // Updates with no scan between them share a place, and stay in order of invocation, as equal
    // scans do. Updates that no scan saw come last, or never if they are pending.
    int last = 2 * scans.length;
    int[] places = new int[calls.size()];
    Arrays.fill(places, last);
    int[] applied = new int[updates.length];
    for (int s = 0; s < scans.length; s++) {
      for (int slot = 0; slot < updates.length; slot++) {
        while (applied[slot] < versions[scans[s]][slot]) {
          places[updates[slot][applied[slot]++]] = 2 * s;
        }
      }
      places[scans[s]] = 2 * s + 1;
    }
    int[] order =
        Intervals.sorted(calls.where(i -> places[i] < last || !calls.pending(i)), places, last);
    return calls.inversion(order).isEmpty() ? Outcome.legal(order) : Outcome.illegal(0);
  }

  Optional<Disagreement> disagreement() {
    for (int s = 1; s < scans.length && !impossible; s++) {
      int update = seenOnlyBy(scans[s - 1], scans[s]);
      if (update >= 0) {
        return Optional.of(
            new Disagreement(scans[s - 1], update, scans[s], seenOnlyBy(scans[s], scans[s - 1])));
      }
    }
    return Optional.empty();
  }

  private int seenOnlyBy(int scan, int other) {
    for (int slot = 0; slot < updates.length; slot++) {
      if (versions[scan][slot] > versions[other][slot]) {
        return updates[slot][versions[scan][slot] - 1];
      }
    }
    return -1;
  }
}
