package interleave.live;

import interleave.check.Consistency;
import interleave.check.Judgement;
import interleave.check.Spec;
import interleave.history.Call;
import interleave.history.History;
import interleave.history.Op;
import interleave.internal.Spelling;
import interleave.internal.Waiting;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A specification with one more call, which asks whether all of some calls would have to wait. */
record Patience<S>(Spec<S> spec, List<Call> pending) implements Spec<S> {
  private static final Op ALL_WAIT = Op.op("(all wait)");

  /** Holds if the finished calls can leave the object such that each pending one has to wait. */
  static <S> Judgement check(History history, Spec<S> spec, Duration limit) {
    List<Call> calls = new ArrayList<>();
    long last = 0;
    for (Call call : history.calls()) {
      if (!call.pending()) {
        Object result = spec instanceof Spelling known ? known.observed(call) : call.result();
        calls.add(
            new Call(call.thread(), call.object(), call.op(), result, call.start(), call.end()));
        last = Math.max(last, call.end());
      }
    }
    List<Call> pending = history.pending();
    calls.add(new Call(0, pending.get(0).object(), ALL_WAIT, true, last + 1, last + 2));
    return Consistency.LINEARIZABLE.check(
        History.of(history.threads(), calls), new Patience<>(spec, pending), limit);
  }

  @Override
  public S initial() {
    return spec.initial();
  }

  @Override
  public Next<S> apply(S state, int thread, Op op) {
    return op.equals(ALL_WAIT)
        ? Spec.next(state, pending.stream().allMatch(call -> waits(state, call)))
        : spec.apply(state, thread, op);
  }

  private boolean waits(S state, Call call) {
    return Waiting.RESULT.equals(spec.apply(state, call.thread(), call.op()).result());
  }
}
