package interleave.check;

import java.util.Arrays;

/** For sequential consistency: a call may come next if its thread's earlier calls were taken. */
final class ProgramOrderFrontier implements Frontier {
  private final Intervals calls;

  /** The same thread's next finished call, or the number of calls if there is none. */
  private final int[] following;

  /** Each thread's first finished call that is left. */
  private final int[] heads;

  private int left;

  ProgramOrderFrontier(Intervals calls) {
    this.calls = calls;
    following = new int[calls.size()];
    heads = new int[calls.calls().stream().mapToInt(c -> c.thread() + 1).max().orElse(0)];
    Arrays.fill(heads, calls.size());
    for (int call = calls.size() - 1; call >= 0; call--) {
      if (!calls.pending(call)) {
        following[call] = heads[thread(call)];
        heads[thread(call)] = call;
        left++;
      }
    }
  }

  private int thread(int call) {
    return calls.call(call).thread();
  }

  @Override
  public boolean done() {
    return left == 0;
  }

  @Override
  public int ready(int[] into) {
    int count = 0;
    for (int head : heads) {
      if (head < calls.size()) {
        into[count++] = head;
      }
    }
    Arrays.sort(into, 0, count);
    return count;
  }

  @Override
  public boolean admits(int pendingCall) {
    return pendingCall < heads[thread(pendingCall)];
  }

  @Override
  public boolean firstIsBest() {
    return false;
  }

  @Override
  public void take(int call) {
    heads[thread(call)] = following[call];
    left--;
  }

  @Override
  public void undo(int call) {
    heads[thread(call)] = call;
    left++;
  }

  @Override
  public long[] key() {
    long[] key = new long[(heads.length + 1) / 2];
    for (int thread = 0; thread < heads.length; thread++) {
      key[thread / 2] = key[thread / 2] << Integer.SIZE | heads[thread];
    }
    return key;
  }

  @Override
  public int reached() {
    return 0;
  }
}
