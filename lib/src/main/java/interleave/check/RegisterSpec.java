package interleave.check;

import interleave.history.Call;
import interleave.history.Op;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A register, with or without compare-and-set. The state is its value; empty is nil. */
final class RegisterSpec extends ShippedSpec<Optional<Object>> {
  private final Optional<Object> initial;
  private final @Nullable Set<@Nullable Object> range;

  private RegisterSpec(
      String name, @Nullable Object initial, @Nullable List<?> range, String... signatures) {
    super(name, signatures);
    this.initial = holding(initial);
    this.range = range == null ? null : new HashSet<>(range.stream().map(Values::plain).toList());
  }

  static RegisterSpec plain(@Nullable Object initial, @Nullable List<?> range) {
    return new RegisterSpec("register", initial, range, "read()", "write(v)", "get()", "set(v)");
  }

  static RegisterSpec withCas(@Nullable Object initial) {
    return new RegisterSpec(
        "compare-and-set register",
        initial,
        null,
        "read()",
        "write(v)",
        "cas(expected, new)",
        "get()",
        "set(v)",
        "compareAndSet(expected, new)",
        "getAndSet(v)");
  }

  static boolean isRead(Call call) {
    return call.op().args().isEmpty();
  }

  static boolean isWrite(Call call) {
    String method = call.op().method();
    return method.equals("write") || method.equals("set");
  }

  @Nullable Object initialValue() {
    return initial.orElse(null);
  }

  /** Whether the register can hold this plain value. */
  boolean inRange(@Nullable Object value) {
    return range == null || range.contains(value);
  }

  @Override
  public Optional<Object> initial() {
    return initial;
  }

  @Override
  Next<Optional<Object>> step(Optional<Object> state, int thread, Op op) {
    return switch (op.method()) {
      case "read", "get" -> Spec.next(state, state.orElse(null));
      case "write", "set" -> Spec.next(holding(op.arg()), Call.VOID);
      case "getAndSet" -> Spec.next(holding(op.arg()), state.orElse(null));
      default ->
          Objects.equals(state.orElse(null), Values.plain(op.arg()))
              ? Spec.next(holding(op.args().get(1)), true)
              : Spec.next(state, false);
    };
  }

  @Override
  boolean observes(Call call) {
    return isRead(call) || (call.op().args().size() == 2 && Objects.equals(call.result(), false));
  }

  private static Optional<Object> holding(@Nullable Object value) {
    return Optional.ofNullable(Values.plain(value));
  }
}
