package interleave.check;

import interleave.history.Call;
import interleave.history.Op;
import interleave.internal.Plain;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A counter, with the methods of AtomicInteger and LongAdder as well. */
final class CounterSpec extends ShippedSpec<Long> implements HasStart {
  private static final int MOST_SUMS = 16;
  private static final Set<String> READS = Set.of("get", "read", "sum");
  private static final Methods METHODS =
      new Methods(
          "inc(): incr",
          "dec(): decr",
          "get(): value",
          "getAndIncrement(): getAndInc fetchAndIncrement fetchAndInc",
          "incrementAndGet(): incAndGet",
          "getAndDecrement(): getAndDec fetchAndDecrement fetchAndDec",
          "decrementAndGet(): decAndGet",
          "increment()",
          "decrement()",
          "read()",
          "sum()",
          "add(n)");

  private final long initial;

  CounterSpec(long initial) {
    super("counter", METHODS);
    this.initial = initial;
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
    return initial;
  }

  @Override
  public Object initialValue() {
    return Values.number(initial);
  }

  @Override
  public Spec<?> startingAt(@Nullable Object value) {
    if (!(value instanceof Integer || value instanceof Long)) {
      throw new IllegalArgumentException("A counter starts at a whole number.");
    }
    return new CounterSpec(((Number) value).longValue());
  }

  @Override
  public String javaCall(String literal) {
    return "Specs.counter(" + literal + ")";
  }

  /** The result, less what the earlier calls added and what some of the overlapping ones did. */
  @Override
  public Stream<@Nullable Object> startsSuggestedBy(Call call, List<Call> all) {
    Set<@Nullable Object> starts = new LinkedHashSet<>();
    if (call.result() instanceof Number result && fromZero(call).result() instanceof Number own) {
      long before =
          all.stream().filter(c -> c.precedes(call)).mapToLong(c -> fromZero(c).state()).sum();
      Set<Long> sums = new LinkedHashSet<>(List.of(before));
      for (Call other : all) {
        if (sums.size() < MOST_SUMS && other.overlaps(call) && !other.equals(call)) {
          List.copyOf(sums).forEach(sum -> sums.add(sum + fromZero(other).state()));
        }
      }
      sums.forEach(sum -> starts.add(result.longValue() - own.longValue() - sum));
    }
    return starts.stream();
  }

  private Next<Long> fromZero(Call call) {
    return step(0L, call.thread(), call.op());
  }

  @Override
  Next<Long> step(Long count, int thread, Op op) {
    return switch (method(op)) {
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
    return READS.contains(method(call.op()));
  }
}
