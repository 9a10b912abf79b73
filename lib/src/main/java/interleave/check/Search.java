package interleave.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The general case: a depth-first search for a legal order, which never enters a position twice
 * (Wing and Gong, 1993; Lowe, 2017). It keeps its own stack, so a history may be of any length.
 */
final class Search {
  private static final int NONE = -1;
  private static final int EXHAUSTED = Integer.MAX_VALUE;

  private final Intervals calls;
  private final Machine machine;
  private final Frontier frontier;
  private final BitSet optional;
  private final Budget budget;
  private final Visited visited = new Visited();
  private final int[] ready;

  /** The pending calls that could change the state. */
  private final int[] pending;

  /** For each of those, the nearest one before it that is alike. */
  private final int[] twins;

  /** The last call of an order under construction, and the position that it leads to. */
  private static final class Step {
    final @Nullable Step parent;
    final int call;
    final boolean skipped;
    final Object state;

    /** A bit for each pending call that the order has used. */
    final long[] used;

    /** How many of the moves from here were tried. */
    int tried;

    Step(@Nullable Step parent, int call, boolean skipped, Object state, long[] used) {
      this.parent = parent;
      this.call = call;
      this.skipped = skipped;
      this.state = state;
      this.used = used;
    }

    boolean uses(int p) {
      return (used[p / Long.SIZE] & 1L << (p % Long.SIZE)) != 0;
    }
  }

  private Search(
      Intervals calls, Machine machine, Frontier frontier, BitSet optional, Budget budget) {
    this.calls = calls;
    this.machine = machine;
    this.frontier = frontier;
    this.optional = optional;
    this.budget = budget;
    ready = new int[calls.size()];
    pending = calls.where(i -> calls.pending(i) && !machine.observes(i));
    twins = new int[pending.length];
    for (int p = 0; p < pending.length; p++) {
      twins[p] = p - 1;
      while (twins[p] != NONE && !machine.alike(pending[twins[p]], pending[p])) {
        twins[p]--;
      }
      budget.spend(p - twins[p]);
    }
  }

  /**
   * Looks for a legal order, which may leave out pending calls and the {@code optional} ones.
   *
   * @throws Budget.Spent if it cannot tell
   */
  static Outcome run(
      Intervals calls, Machine machine, Frontier frontier, BitSet optional, Budget budget) {
    try {
      return new Search(calls, machine, frontier, optional, budget).run();
    } catch (OutOfMemoryError e) {
      // The budget watches the heap, but a user's states can be large enough to outrun it.
      throw Budget.Spent.memory();
    }
  }

  private Outcome run() {
    long[] none = new long[(pending.length + Long.SIZE - 1) / Long.SIZE];
    Step step = new Step(null, NONE, false, machine.initial(), none);
    int reached = 0;
    while (step != null) {
      if (frontier.done()) {
        return Outcome.legal(order(step));
      }
      reached = Math.max(reached, frontier.reached());
      Step next = step.tried == EXHAUSTED ? null : nextMove(step);
      if (next != null) {
        if (isFinished(next)) {
          frontier.take(next.call);
        }
        step = next;
      } else {
        if (isFinished(step)) {
          frontier.undo(step.call);
        }
        step = step.parent;
      }
    }
    return Outcome.illegal(reached);
  }

  private boolean isFinished(Step step) {
    return step.call != NONE && !calls.pending(step.call);
  }

  /**
   * The moves, in the order tried: take a ready call that only looks at the state, take any ready
   * call, leave out an optional one, use a pending one.
   */
  private @Nullable Step nextMove(Step from) {
    int count = frontier.ready(ready);
    budget.spend(1 + count + (from.tried == 0 ? pending.length : 0));
    if (from.tried == 0) {
      Step forced = observer(from, count);
      if (forced != null) {
        from.tried = EXHAUSTED;
        return forced;
      }
      if (!visited.add(frontier.key(), from.state, from.used, budget)) {
        return null;
      }
    }
    Step next = null;
    while (next == null && from.tried < 3 * count + pending.length) {
      int move = from.tried++;
      if (move < count) {
        next = machine.mayObserve(ready[move]) ? take(from, move) : null;
        next = next != null && Objects.equals(next.state, from.state) ? next : null;
      } else if (move < 2 * count) {
        next = take(from, move - count);
      } else if (move >= 3 * count) {
        next = use(from, move - 3 * count);
      } else if (optional.get(ready[move - 2 * count])) {
        next = new Step(from, ready[move - 2 * count], true, from.state, from.used);
      }
    }
    return next;
  }

  /** A call that changes nothing and fits now can do no harm now, so there is no choice to make. */
  private @Nullable Step observer(Step from, int count) {
    for (int r = 0; r < count; r++) {
      int call = ready[r];
      if (machine.observes(call)
          && (optional.get(call) || machine.after(from.state, call) != Machine.REJECTED)) {
        return new Step(from, call, optional.get(call), from.state, from.used);
      }
    }
    return null;
  }

  private @Nullable Step take(Step from, int r) {
    int call = ready[r];
    Object state = machine.observes(call) ? Machine.REJECTED : machine.after(from.state, call);
    if (state == Machine.REJECTED || wastesPendingCall(from, call, state)) {
      return null;
    }
    for (int i = 0; i < r && frontier.firstIsBest(); i++) {
      if (optional.get(ready[i]) == optional.get(call) && machine.alike(ready[i], call)) {
        return null;
      }
    }
    return new Step(from, call, false, state, from.used);
  }

  private @Nullable Step use(Step from, int p) {
    int call = pending[p];
    int twin = twins[p];
    if (from.uses(p)
        || !frontier.admits(call)
        || (twin != NONE && !from.uses(twin) && frontier.admits(pending[twin]))) {
      return null;
    }
    Object state = machine.after(from.state, call);
    if (Objects.equals(state, from.state) || wastesPendingCall(from, call, state)) {
      return null;
    }
    long[] used = from.used.clone();
    used[p / Long.SIZE] |= 1L << (p % Long.SIZE);
    return new Step(from, call, false, state, used);
  }

  /** Whether {@code call} would lead to the same state without the pending call just before it. */
  private boolean wastesPendingCall(Step from, int call, Object state) {
    return from.parent != null
        && calls.pending(from.call)
        && Objects.equals(state, machine.after(from.parent.state, call));
  }

  private int[] order(Step last) {
    int[] order = new int[calls.size()];
    int first = order.length;
    for (Step step = last; step.parent != null; step = step.parent) {
      if (!step.skipped) {
        order[--first] = step.call;
      }
    }
    return Arrays.copyOfRange(order, first, order.length);
  }
}
