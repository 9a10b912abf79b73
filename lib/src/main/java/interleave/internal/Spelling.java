package interleave.internal;

import interleave.history.Call;
import org.jspecify.annotations.Nullable;

/** A specification that knows other spellings of its results, such as the JDK's for "empty". */
public interface Spelling {
  /** A finished call's result as the specification itself would give it. */
  @Nullable Object observed(Call call);
}
