package interleave.check;

import interleave.check.Readings.BadRead;
import interleave.history.Call;
import interleave.internal.Plain;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The usual ways in which a snapshot goes wrong: one slot misbehaves as a register would, a scan
 * joins values that never stood together, or two scans disagree on the order of two updates.
 */
final class SnapshotFaults {
  private static final int NONE = Readings.NONE;

  private final Intervals calls;
  private final SnapshotSpec spec;
  private final Wording words;
  private final int[] scans;

  /** For each scan, the last to begin of the updates that it needs; or NONE. */
  private final int[] needed;

  /** For each scan, the first to end of the updates that replace what it shows; or NONE. */
  private final int[] replacing;

  private SnapshotFaults(Intervals calls, SnapshotSpec spec, Wording words) {
    this.calls = calls;
    this.spec = spec;
    this.words = words;
    scans = calls.where(i -> SnapshotSpec.isScan(calls.call(i)) && !calls.pending(i));
    needed = new int[calls.size()];
    replacing = new int[calls.size()];
    Arrays.fill(needed, NONE);
    Arrays.fill(replacing, NONE);
  }

  static Optional<Fault> find(Intervals calls, SnapshotSpec spec, Wording words) {
    SnapshotFaults faults = new SnapshotFaults(calls, spec, words);
    return faults.misshapen().or(faults::badSlot).or(faults::torn).or(faults::disagreeing);
  }

  private Optional<Fault> misshapen() {
    int slots = spec.initial().size();
    return calls.calls(scans).stream()
        .filter(scan -> view(scan).size() != slots)
        .findFirst()
        .map(
            scan ->
                Fault.inResults(
                    "%s, but a scan returns a list of %s, one for each slot."
                        .formatted(words.ended(scan), Wording.count(slots, "value")),
                    List.of(scan)));
  }

  /** Judges each slot alone, and fills in {@link #needed} and {@link #replacing} on the way. */
  private Optional<Fault> badSlot() {
    BadRead first = null;
    int firstSlot = 0;
    for (int slot = 0; slot < spec.initial().size(); slot++) {
      Readings readings = new Readings(calls, spec.initial().get(slot));
      int[] updates = SnapshotSpec.updates(calls, slot);
      for (int update : updates) {
        readings.write(update, calls.call(update).op().arg());
      }
      for (int scan : scans) {
        Object value = shown(calls.call(scan), slot);
        readings.read(scan, value);
        needed[scan] = Math.max(needed[scan], readings.firstWritten(value));
        int at = Arrays.binarySearch(updates, readings.fedUntil(scan));
        int next = at >= 0 ? at : -at - 1;
        if (next < updates.length
            && (replacing[scan] == NONE
                || calls.horizon(updates[next]) < calls.horizon(replacing[scan]))) {
          replacing[scan] = updates[next];
        }
      }
      BadRead bad = readings.firstBadRead(scan -> true, true).orElse(null);
      if (bad != null && (first == null || bad.read() < first.read())) {
        first = bad;
        firstSlot = slot;
      }
    }
    return first == null ? Optional.empty() : Optional.of(describe(first, firstSlot));
  }

  private Fault describe(BadRead bad, int slot) {
    Call scan = calls.call(bad.read());
    Call other = bad.other() == NONE ? scan : calls.call(bad.other());
    String owner = words.thread(slot);
    String sentence =
        words.ended(scan)
            + switch (bad.kind()) {
              case UNWRITTEN ->
                  ", but %s's slot never held %s.".formatted(owner, Values.show(shown(scan, slot)));
              case FUTURE -> " before %s had begun.".formatted(words.call(other));
              case STALE ->
                  ", which misses %s, although that had finished before the scan began."
                      .formatted(words.call(other));
              case INVERTED ->
                  " after %s had already returned %s, with a newer value in %s's slot."
                      .formatted(words.callBefore(other, scan), Values.show(other.result()), owner);
            };
    return new Fault(sentence, List.of(scan, other), bad.kind() != Readings.Kind.UNWRITTEN);
  }

  private Optional<Fault> torn() {
    for (int scan : scans) {
      if (replacing[scan] != NONE && calls.horizon(replacing[scan]) <= needed[scan]) {
        return Optional.of(
            Fault.inOrder(
                "%s, a state that never existed during the scan: it shows %s but misses %s, which had finished before that update began."
                    .formatted(
                        words.ended(calls.call(scan)),
                        words.call(calls.call(needed[scan])),
                        words.call(calls.call(replacing[scan]))),
                calls.calls(scan, needed[scan], replacing[scan])));
      }
    }
    return Optional.empty();
  }

  private Optional<Fault> disagreeing() {
    return DistinctSnapshot.of(calls, spec)
        .flatMap(DistinctSnapshot::disagreement)
        .map(d -> calls.calls(d.scan(), d.update(), d.otherScan(), d.otherUpdate()))
        .map(
            four ->
                Fault.inResults(
                    "%s, so %s came before %s. But %s, so it came after."
                        .formatted(
                            words.ended(four.get(0)),
                            words.call(four.get(1)),
                            words.call(four.get(3)),
                            words.ended(four.get(2))),
                    four));
  }

  private static List<?> view(Call scan) {
    Object result = scan.result() instanceof List ? scan.result() : Plain.of(scan.result());
    return result instanceof List<?> view ? view : List.of();
  }

  private static @Nullable Object shown(Call scan, int slot) {
    return Plain.of(view(scan).get(slot));
  }
}
