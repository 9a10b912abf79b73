package interleave.explore;

import interleave.history.Call;
import interleave.history.History;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.internal.Names;
import interleave.internal.Plan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a step means for the history. A call starts just before its first access and returns just
 * after its last: the tightest intervals are the strictest.
 *
 * @param counted whether the step adds to the call's cost
 * @param doorway whether the step ends a lock's doorway
 * @param result what the call gives, if it {@code returns}
 */
record Event(
    int thread,
    Op op,
    boolean starts,
    boolean counted,
    boolean doorway,
    boolean returns,
    @Nullable Object result) {

  /** The history of a run. Event i starts a call at place 2i, and ends one at place 2i + 1. */
  static History history(Plan plan, List<Event> events) {
    int threads = plan.threads().size();
    List<Call> calls = new ArrayList<>();
    int[] open = new int[threads];
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      int thread = event.thread;
      if (event.starts) {
        open[thread] = calls.size();
        calls.add(new Call(thread, plan.object(), event.op, null, 2L * i, Call.PENDING));
      }
      if (event.returns) {
        long start = calls.get(open[thread]).start();
        calls.set(
            open[thread],
            new Call(thread, plan.object(), event.op, event.result, start, 2L * i + 1));
      }
    }
    return History.of(Names.threads(threads), calls);
  }

  static Event last(List<Event> events) {
    return events.get(events.size() - 1);
  }

  boolean calls(String method) {
    return op.method().equals(method);
  }

  boolean threw() {
    return result instanceof Thrown;
  }

  /** "B's read() → 0". */
  String describe() {
    return Names.thread(thread) + "'s " + call().label();
  }

  /** The call that this step belongs to, out of its place in the history. */
  Call call() {
    return new Call(thread, "", op, result, 0, returns ? 1 : Call.PENDING);
  }
}
