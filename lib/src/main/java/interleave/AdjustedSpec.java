package interleave;

import interleave.check.Spec;
import interleave.history.Call;
import interleave.history.Op;
import interleave.internal.Plain;
import interleave.internal.Spelling;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A counter or set that changes as {@code spec} does, and gives results in a class's own way. */
record AdjustedSpec<S>(Spec<S> spec, BiFunction<Op, Object, Object> adjust)
    implements Spec<S>, Spelling {
  @Override
  public S initial() {
    return spec.initial();
  }

  @Override
  public Next<S> apply(S state, int thread, Op op) {
    Next<S> next = spec.apply(state, thread, op);
    return Spec.next(
        next.state(), Plain.of(adjust.apply(op, Objects.requireNonNull(next.result()))));
  }

  @Override
  public @Nullable Object observed(Call call) {
    return Plain.of(call.result());
  }
}
