package interleave.check;

import interleave.history.Call;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A specification whose initial value is the user's to choose. */
interface HasStart {
  @Nullable Object initialValue();

  /** The same specification from another value. Throws IllegalArgumentException if it cannot be. */
  Spec<?> startingAt(@Nullable Object value);

  /** How to write {@link #startingAt} in Java, given the value as a literal. */
  String javaCall(String literal);

  /** Initial values that might explain what a finished call saw, among all calls on its object. */
  Stream<@Nullable Object> startsSuggestedBy(Call call, List<Call> all);
}
