package interleave.check;

import interleave.history.Op;
import interleave.internal.Waiting;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A sequential specification: what an object does when calls come one at a time. States must be
 * immutable and have {@code equals}, and {@link #apply} must be a pure function.
 */
public interface Spec<S> {
  /** The state after a call, and its result: a value, {@code Call.VOID} or a {@code Thrown}. */
  record Next<S>(S state, @Nullable Object result) {}

  /** The state before any call. */
  S initial();

  /** What {@code op} does in {@code state}. Throws IllegalArgumentException if it is unknown. */
  Next<S> apply(S state, int thread, Op op);

  /** The usual way to write a specification, where it does not matter which thread calls. */
  static <S> Spec<S> of(S initial, BiFunction<S, Op, Next<S>> step) {
    return new Spec<>() {
      @Override
      public S initial() {
        return initial;
      }

      @Override
      public Next<S> apply(S state, int thread, Op op) {
        return step.apply(state, op);
      }
    };
  }

  /**
   * The call cannot take effect in {@code state}, and waits until another call has changed that.
   */
  static <S> Next<S> waits(S state) {
    return new Next<>(state, Waiting.RESULT);
  }

  /** The call leads to {@code state} and gives {@code result}. */
  static <S> Next<S> next(S state, @Nullable Object result) {
    return new Next<>(state, result);
  }
}
