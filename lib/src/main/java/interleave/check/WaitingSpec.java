package interleave.check;

import interleave.history.Op;
import interleave.history.Thrown;
import java.util.Map;

/** Another specification, whose calls wait where they would find the object empty or full. */
record WaitingSpec<S>(Spec<S> spec) implements Spec<S> {
  private static final Map<String, String> JDK_NAMES = Map.of("put", "enq", "take", "deq");

  @Override
  public S initial() {
    return spec.initial();
  }

  @Override
  public Next<S> apply(S state, int thread, Op op) {
    String method =
        spec instanceof QueueSpec ? JDK_NAMES.getOrDefault(op.method(), op.method()) : op.method();
    Next<S> next = spec.apply(state, thread, new Op(method, op.args()));
    return Thrown.EMPTY.equals(next.result()) || Thrown.FULL.equals(next.result())
        ? Spec.waits(state)
        : next;
  }

  @Override
  public String toString() {
    return "waiting " + spec;
  }
}
