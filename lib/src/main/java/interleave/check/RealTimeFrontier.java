package interleave.check;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** For linearizability: a call may come next if no call that is left precedes it. */
final class RealTimeFrontier implements Frontier {
  private final Intervals calls;
  private final @Nullable Departures departures;
  private final Chain byStart;
  private final Chain byHorizon;

  /** Calls that overlap have different lanes, so a bit a lane names those in progress. */
  private final int[] lanes;

  private final long[] sorting;
  private int firstDeparture;

  /** The calls that are left, in a doubly linked ring from which they leave and return in O(1). */
  private static final class Chain {
    final int end;
    final int[] next;
    final int[] previous;

    Chain(int[] order, int size) {
      end = size;
      next = new int[size + 1];
      previous = new int[size + 1];
      int last = end;
      for (int call : order) {
        next[last] = call;
        previous[call] = last;
        last = call;
      }
      next[last] = end;
      previous[end] = last;
    }

    int first() {
      return next[end];
    }

    void remove(int call) {
      next[previous[call]] = next[call];
      previous[next[call]] = previous[call];
    }

    void restore(int call) {
      next[previous[call]] = call;
      previous[next[call]] = call;
    }
  }

  /** For a queue, {@code departures} also rules out enqueuing ahead of an item that left sooner. */
  RealTimeFrontier(Intervals calls, @Nullable Departures departures) {
    this.calls = calls;
    this.departures = departures;
    int[] starts = calls.where(i -> !calls.pending(i));
    int[] ends = calls.byHorizon();
    byStart = new Chain(starts, calls.size());
    byHorizon = new Chain(ends, calls.size());
    lanes = new int[calls.size()];
    BitSet busy = new BitSet();
    int ended = 0;
    int open = 0;
    int widest = 0;
    for (int call : starts) {
      for (; calls.horizon(ends[ended]) <= call; open--) {
        busy.clear(lanes[ends[ended++]]);
      }
      lanes[call] = busy.nextClearBit(0);
      busy.set(lanes[call]);
      widest = Math.max(widest, ++open);
    }
    sorting = new long[widest];
  }

  @Override
  public boolean done() {
    return byHorizon.first() == byHorizon.end;
  }

  @Override
  public int reached() {
    return calls.horizon(byHorizon.first());
  }

  @Override
  public int ready(int[] into) {
    int now = reached();
    int open = 0;
    firstDeparture = departures == null ? 0 : departures.firstFrom(now);
    for (int call = byStart.first(); call < now; call = byStart.next[call]) {
      sorting[open++] = (long) calls.horizon(call) << Integer.SIZE | call;
      if (departures != null) {
        firstDeparture = Math.min(firstDeparture, departures.latest(call));
      }
    }
    Arrays.sort(sorting, 0, open);
    int count = 0;
    for (int i = 0; i < open; i++) {
      if (leavesInTime((int) sorting[i])) {
        into[count++] = (int) sorting[i];
      }
    }
    return count;
  }

  @Override
  public boolean admits(int pendingCall) {
    return pendingCall < reached() && leavesInTime(pendingCall);
  }

  private boolean leavesInTime(int call) {
    return departures == null || departures.earliest(call) < firstDeparture;
  }

  @Override
  public boolean firstIsBest() {
    return true;
  }

  @Override
  public void take(int call) {
    byStart.remove(call);
    byHorizon.remove(call);
  }

  @Override
  public void undo(int call) {
    byStart.restore(call);
    byHorizon.restore(call);
  }

  @Override
  public long[] key() {
    int now = reached();
    int highest = 0;
    for (int call = byStart.first(); call < now; call = byStart.next[call]) {
      highest = Math.max(highest, lanes[call]);
    }
    long[] key = new long[2 + highest / Long.SIZE];
    key[0] = now;
    for (int call = byStart.first(); call < now; call = byStart.next[call]) {
      key[1 + lanes[call] / Long.SIZE] |= 1L << (lanes[call] % Long.SIZE);
    }
    return key;
  }
}
