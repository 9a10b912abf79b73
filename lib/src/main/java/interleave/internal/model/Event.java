package interleave.internal.model;

import interleave.history.Call;
import interleave.history.History;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.internal.Names;
import interleave.internal.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a step means for the history. A call starts just before its first access and returns just
 * after its last: the tightest intervals are the strictest.
 *
 * @param counted whether the step adds to the call's cost
 * @param doorway whether the step ends a lock's doorway
 * @param result what the call gives, if it {@code returns}
 * @param crash the exception behind a result that is a {@code Thrown}
 */
public record Event(
    int thread,
    Op op,
    boolean starts,
    boolean counted,
    boolean doorway,
    boolean returns,
    @Nullable Object result,
    @Nullable Crash crash) {

  /** Stands for the call in a step of a store buffer. */
  public static final Op FLUSH = Op.op("store buffer");

  /** Whether a call with this result has taken a lock. */
  public static boolean acquires(Op op, @Nullable Object result) {
    return switch (op.method()) {
      case "lock", "lockInterruptibly" -> !(result instanceof Thrown);
      case "tryLock" -> Objects.equals(result, true);
      default -> false;
    };
  }

  /** The history of a run. Event i starts a call at place 2i, and ends one at place 2i + 1. */
  public static History history(Plan plan, List<Event> events) {
    int threads =
        Math.max(
            plan.threads().size(), events.stream().mapToInt(e -> e.thread + 1).max().orElse(0));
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

  public static Event last(List<Event> events) {
    return events.get(events.size() - 1);
  }

  public boolean calls(String method) {
    return op.method().equals(method);
  }

  public boolean threw() {
    return result instanceof Thrown;
  }

  /** Whether it threw anything but the answer that the object is empty or full. */
  public boolean crashed() {
    return crash != null && !Thrown.EMPTY.equals(result) && !Thrown.FULL.equals(result);
  }

  /** "B's read() threw NullPointerException (Register.java, line 9)". */
  public String threwWords() {
    return Names.thread(thread) + "'s " + op + " threw " + (crash == null ? result : crash);
  }

  /** What a trace calls the call. */
  public String label() {
    return op.equals(FLUSH) ? op.method() : op.toString();
  }

  /** "B's read() → 0". */
  public String describe() {
    return Names.thread(thread) + "'s " + call().label();
  }

  /** The call that this step belongs to, out of its place in the history. */
  public Call call() {
    return new Call(thread, "", op, result, 0, returns ? 1 : Call.PENDING);
  }
}
