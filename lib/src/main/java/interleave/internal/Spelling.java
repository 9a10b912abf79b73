package interleave.internal;

import interleave.history.Call;
import org.jspecify.annotations.Nullable;

/** A specification that knows other spellings of its results, such as the JDK's for "empty". */
public interface Spelling {
  /** A finished call's result as the specification itself would give it. */
  @Nullable Object observed(Call call);

  /** Whether this finished call does not tell its result, so that any result fits. */
  default boolean withholdsResult(Call call) {
    return false;
  }
}
