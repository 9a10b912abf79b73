package interleave.check;

import interleave.history.Call;
import interleave.history.Op;
import interleave.internal.Gate;

/** A {@link Gate} as a sequential specification: a call waits if it would meet an obstacle. */
abstract class GateSpec<S> extends ShippedSpec<S> implements Gate<S> {
  GateSpec(String name, String... signatures) {
    super(name, new Methods(signatures));
  }

  /** {@link #begun}, for an op that has passed {@link #require}. */
  abstract S begin(S state, int thread, Op op);

  @Override
  public final S begun(S state, int thread, Op op) {
    require(thread, op);
    return begin(state, thread, op);
  }

  @Override
  Next<S> step(S state, int thread, Op op) {
    S during = begin(state, thread, op);
    return obstacle(during, thread, op) == null
        ? Spec.next(ended(during, thread, op), Call.VOID)
        : Spec.waits(state);
  }

  @Override
  boolean minds(Op op) {
    return true;
  }

  @Override
  boolean observes(Call call) {
    return false;
  }
}
