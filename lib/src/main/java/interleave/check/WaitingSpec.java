package interleave.check;

import interleave.history.Op;
import interleave.history.Thrown;

/** Another specification, whose calls wait where they would find the object empty or full. */
record WaitingSpec<S>(Spec<S> spec) implements Spec<S> {
  @Override
  public S initial() {
    return spec.initial();
  }

  @Override
  public Next<S> apply(S state, int thread, Op op) {
    Next<S> next = spec.apply(state, thread, op);
    return Thrown.EMPTY.equals(next.result()) || Thrown.FULL.equals(next.result())
        ? Spec.waits(state)
        : next;
  }

  @Override
  public String toString() {
    return "waiting " + spec;
  }
}
