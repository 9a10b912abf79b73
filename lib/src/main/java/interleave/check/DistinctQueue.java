package interleave.check;

import interleave.history.Call;
import java.util.Arrays;
import java.util.Optional;

/**
 * Linearizability of an unbounded queue in which no item is enqueued twice, without search. That
 * this is possible is due to Gibbons and Korach (1997) and Lee and Mathur (2025).
 *
 * <p>One sweep builds the order. It dequeues as early as it can, and enqueues as late as it can:
 * when a response forces an item in, just those go in ahead of it whose dequeues precede its own.
 * No legal order keeps the queue emptier, so if the sweep gets stuck there is none.
 *
 * <p>The sweep ignores capacity, answers of "full", and calls such as {@code size}. They can only
 * make a history less legal.
 */
final class DistinctQueue {
  private static final int NONE = -1;

  private final Intervals calls;
  private final int[] enqueues;
  private final int[] pendingDequeues;
  private final int[] empties;

  /** For an enqueue, the finished dequeue of its item, and the other way round; or NONE. */
  private final int[] partners;

  private boolean impossible;

  private DistinctQueue(Intervals calls, QueueSpec spec, int[] enqueues, ValueIndex items) {
    this.calls = calls;
    this.enqueues = enqueues;
    pendingDequeues = calls.where(i -> calls.pending(i) && QueueSpec.isDeq(calls.call(i)));
    empties = calls.where(i -> QueueSpec.isDeq(calls.call(i)) && spec.wasRefused(calls.call(i)));
    partners = new int[calls.size()];
    Arrays.fill(partners, NONE);
    for (int i = 0; i < calls.size(); i++) {
      Call call = calls.call(i);
      if (call.pending() || spec.wasRefused(call)) {
        continue;
      }
      if (QueueSpec.isEnq(call)) {
        impossible |= !QueueSpec.accepted(call.op()).equals(call.result());
      } else if (QueueSpec.isDeq(call)) {
        int item = items.find(call.result());
        if (item == NONE || partners[enqueues[item]] != NONE) {
          impossible = true;
        } else {
          partners[enqueues[item]] = i;
          partners[i] = enqueues[item];
        }
      }
    }
  }

  /**
   * Empty unless the items are distinct, and none is nil, which a poll could not tell from empty.
   */
  static Optional<DistinctQueue> of(Intervals calls, QueueSpec spec) {
    int[] enqueues =
        calls.where(i -> QueueSpec.isEnq(calls.call(i)) && !spec.wasRefused(calls.call(i)));
    ValueIndex items = new ValueIndex(enqueues.length);
    for (int enqueue : enqueues) {
      Object item = calls.call(enqueue).op().arg();
      if (item == null || !items.add(item)) {
        return Optional.empty();
      }
    }
    return Optional.of(new DistinctQueue(calls, spec, enqueues, items));
  }

  /** A legal outcome orders only the calls that the sweep does not ignore. */
  Outcome decide() {
    return impossible ? Outcome.illegal(0) : new Sweep().run();
  }

  Departures departures() {
    int firstPending = pendingDequeues.length == 0 ? calls.size() : pendingDequeues[0];
    return new Departures(calls, enqueues, partners, firstPending);
  }

  private final class Sweep {
    private final int[] order = new int[calls.size()];
    private final boolean[] placed = new boolean[calls.size()];
    private final boolean[] swept = new boolean[calls.size()];

    /** The call that removes each enqueue's item; the number of calls if none does. */
    private final int[] leaves = new int[calls.size()];

    private final int[] queue = new int[enqueues.length];
    private int length;
    private int head;
    private int tail;
    private int nextEmpty;

    /** The calls below this number have begun. */
    private int now;

    Outcome run() {
      Arrays.stream(enqueues).forEach(i -> swept[i] = true);
      Arrays.stream(empties).forEach(i -> swept[i] = true);
      int[] responses = calls.byHorizon();
      int[] dequeues =
          Arrays.stream(responses).filter(i -> !swept[i] && partners[i] != NONE).toArray();
      Arrays.stream(dequeues).forEach(i -> swept[i] = true);
      chooseDequeues(responses);
      int next = 0;
      for (int call : responses) {
        now = calls.horizon(call);
        drain();
        int enqueue = QueueSpec.isEnq(calls.call(call)) ? call : partners[call];
        if (swept[call] && enqueue != NONE && !placed[enqueue]) {
          for (;
              next < dequeues.length && calls.horizon(dequeues[next]) <= leaves[enqueue];
              next++) {
            if (!enqueue(partners[dequeues[next]])) {
              return Outcome.illegal(0);
            }
          }
          enqueue(enqueue);
        }
        if (swept[call] && !placed[call]) {
          return Outcome.illegal(0);
        }
      }
      return Outcome.legal(Arrays.copyOf(order, length));
    }

    /** Pending dequeues take the items that nobody returned, the earliest for the earliest. */
    private void chooseDequeues(int[] responses) {
      Arrays.stream(enqueues).forEach(i -> leaves[i] = partners[i]);
      int used = 0;
      for (int call : responses) {
        if (leaves[call] == NONE) {
          leaves[call] = used < pendingDequeues.length ? pendingDequeues[used++] : calls.size();
        }
      }
    }

    /** Places an enqueue unless it is placed; false if it has not begun. */
    private boolean enqueue(int call) {
      if (call < now && !placed[call]) {
        queue[tail++] = call;
        place(call);
        drain();
      }
      return placed[call];
    }

    private void drain() {
      while (head < tail && leaves[queue[head]] < now) {
        place(leaves[queue[head++]]);
      }
      while (head == tail && nextEmpty < empties.length && empties[nextEmpty] < now) {
        place(empties[nextEmpty++]);
      }
    }

    private void place(int call) {
      placed[call] = true;
      order[length++] = call;
    }
  }
}
