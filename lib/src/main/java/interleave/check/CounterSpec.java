package interleave.check;

import interleave.history.Call;
import interleave.history.Op;
import interleave.internal.Plain;
import java.util.Objects;
import java.util.Set;

/** A counter that starts at 0, with the methods of AtomicInteger and LongAdder as well. */
final class CounterSpec extends ShippedSpec<Long> {
  private static final Set<String> READS = Set.of("get", "read", "sum");

  CounterSpec() {
    super(
        "counter",
        "inc()",
        "dec()",
        "get()",
        "getAndIncrement()",
        "incrementAndGet()",
        "getAndDecrement()",
        "decrementAndGet()",
        "increment()",
        "decrement()",
        "read()",
        "sum()",
        "add(n)");
  }

  @Override
  void require(int thread, Op op) {
    super.require(thread, op);
    if (!op.args().isEmpty()
        && !(Plain.of(op.arg()) instanceof Integer || Plain.of(op.arg()) instanceof Long)) {
      throw new IllegalArgumentException(
          "A counter's add takes a whole number, not " + Values.show(op.arg()) + ".");
    }
  }

  @Override
  public Long initial() {
    return 0L;
  }

  @Override
  Next<Long> step(Long count, int thread, Op op) {
    return switch (op.method()) {
      case "inc", "increment" -> Spec.next(count + 1, Call.VOID);
      case "add" ->
          Spec.next(count + ((Number) Objects.requireNonNull(op.arg())).longValue(), Call.VOID);
      case "dec", "decrement" -> Spec.next(count - 1, Call.VOID);
      case "getAndIncrement" -> Spec.next(count + 1, Values.number(count));
      case "incrementAndGet" -> Spec.next(count + 1, Values.number(count + 1));
      case "getAndDecrement" -> Spec.next(count - 1, Values.number(count));
      case "decrementAndGet" -> Spec.next(count - 1, Values.number(count - 1));
      default -> Spec.next(count, Values.number(count));
    };
  }

  @Override
  boolean observes(Call call) {
    return READS.contains(call.op().method());
  }
}
