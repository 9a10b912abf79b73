package interleave.check;

import interleave.history.Call;
import interleave.history.Op;
import interleave.internal.IntRange;
import interleave.internal.Plain;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A register, with or without compare-and-set. The state is its value; empty is nil. */
final class RegisterSpec extends ShippedSpec<Optional<Object>> implements HasStart {
  private static final String READ = "read(): r load";
  private static final String WRITE = "write(v): w store put";
  private static final Methods PLAIN = new Methods(READ, WRITE, "get()", "set(v)");
  private static final Methods WITH_CAS =
      new Methods(
          READ,
          WRITE,
          "cas(expected, new): compareAndSwap",
          "get()",
          "set(v)",
          "compareAndSet(expected, new)",
          "getAndSet(v): swap exchange");

  private final boolean hasCas;
  private final Optional<Object> initial;
  private final @Nullable Collection<?> range;

  private RegisterSpec(boolean hasCas, @Nullable Object initial, @Nullable Collection<?> range) {
    super(hasCas ? "compare-and-set register" : "register", hasCas ? WITH_CAS : PLAIN);
    this.hasCas = hasCas;
    this.initial = holding(initial);
    this.range =
        range == null || range instanceof IntRange
            ? range
            : new HashSet<>(range.stream().map(Plain::of).toList());
    requireInRange(initial);
  }

  static RegisterSpec plain(@Nullable Object initial, @Nullable List<?> range) {
    return new RegisterSpec(false, initial, range);
  }

  static RegisterSpec withCas(@Nullable Object initial) {
    return new RegisterSpec(true, initial, null);
  }

  static boolean isRead(Call call) {
    return call.op().args().isEmpty();
  }

  static boolean isWrite(Call call) {
    String method = WITH_CAS.nameOf(call.op());
    return method.equals("write") || method.equals("set");
  }

  @Override
  public @Nullable Object initialValue() {
    return initial.orElse(null);
  }

  @Override
  public Spec<?> startingAt(@Nullable Object value) {
    return new RegisterSpec(hasCas, value, range);
  }

  @Override
  public String javaCall(String literal) {
    return "Specs.%s(%s%s)"
        .formatted(hasCas ? "casRegister" : "register", literal, range == null ? "" : ", range");
  }

  @Override
  public Stream<@Nullable Object> startsSuggestedBy(Call call, List<Call> all) {
    List<@Nullable Object> seen = new ArrayList<>();
    if (call.op().args().size() == 2) {
      seen.add(Objects.equals(call.result(), true) ? call.op().arg() : null);
    } else if (!isWrite(call)) {
      seen.add(call.result());
    }
    return seen.stream();
  }

  /** Whether the register can hold this value. */
  private boolean inRange(@Nullable Object value) {
    return range == null || range.contains(Plain.of(value));
  }

  private void requireInRange(@Nullable Object value) {
    if (!inRange(value)) {
      throw new IllegalArgumentException(
          "The register cannot hold " + Values.show(value) + ", which is outside its range.");
    }
  }

  @Override
  void require(int thread, Op op) {
    super.require(thread, op);
    if (!op.args().isEmpty()) {
      requireInRange(op.arg());
    }
  }

  @Override
  public Optional<Object> initial() {
    return initial;
  }

  @Override
  Next<Optional<Object>> step(Optional<Object> state, int thread, Op op) {
    return switch (method(op)) {
      case "read", "get" -> Spec.next(state, state.orElse(null));
      case "write", "set" -> Spec.next(holding(op.arg()), Call.VOID);
      case "getAndSet" -> Spec.next(holding(op.arg()), state.orElse(null));
      default ->
          Objects.equals(state.orElse(null), Plain.of(op.arg()))
              ? Spec.next(holding(op.args().get(1)), true)
              : Spec.next(state, false);
    };
  }

  @Override
  boolean observes(Call call) {
    return isRead(call) || (call.op().args().size() == 2 && Objects.equals(call.result(), false));
  }

  @Override
  boolean neverGives(Call call) {
    return misshapen(call, isWrite(call)) || (isRead(call) && !inRange(call.result()));
  }

  private static Optional<Object> holding(@Nullable Object value) {
    return Optional.ofNullable(Plain.of(value));
  }
}
