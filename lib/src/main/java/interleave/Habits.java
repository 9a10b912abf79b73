package interleave;

import interleave.history.Call;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.internal.Plain;
import interleave.internal.model.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a class does in corner cases when one thread uses it alone: how it says "empty", how many
 * items it holds, what it starts at. None of these is a fault, so the specification follows suit.
 */
final class Habits {
  private static final Pattern EMPTY = Pattern.compile("(?i).*(empty|nosuchelement|underflow).*");
  private static final Pattern FULL = Pattern.compile("(?i).*(full|capacity|overflowex).*");
  private static final Pattern FAULT =
      Pattern.compile(
          "NullPointer.*|.*OutOfBounds.*|Arithmetic.*|ClassCast.*|IllegalMonitor.*|Unsupported.*|.*Error");

  /** Makes calls on a new object, with one thread. The last is pending if it cannot finish. */
  private final Function<List<Op>, List<Call>> alone;

  final List<String> notes = new ArrayList<>();

  /** The script's names for methods that wait when they cannot go on. */
  final Set<String> waiting = new HashSet<>();

  /** By method, the answer that stands for "empty" or "full". */
  private final Map<String, Object> refusals = new HashMap<>();

  int capacity = Integer.MAX_VALUE;

  Habits(Function<List<Op>, List<Call>> alone) {
    this.alone = alone;
  }

  /** What the call returns on a new object, if it returns. */
  Optional<Call> first(Op op) {
    return alone.apply(List.of(op)).stream().filter(call -> !call.pending()).findFirst();
  }

  /** Learns what a removal does when there is nothing to remove. */
  void whenEmpty(Op removal, Set<?> items) {
    for (Call call : alone.apply(List.of(removal))) {
      Object result = Plain.of(call.result());
      if (call.pending()) {
        waiting.add(removal.method());
        notes.add(
            removal + " waits while there is no item, so that is taken to be its specification.");
      } else if (result != null
          && !isEmpty(result)
          && !isFault(result)
          && !items.contains(result)
          && !Call.VOID.equals(result)) {
        refusals.put(removal.method(), result);
        notes.add(
            removal
                + " gives "
                + result
                + " when there is no item, so that is taken to mean \"empty\".");
      }
    }
  }

  /** Learns whether fewer than {@code most} items fit, and what an insertion does then. */
  void whenFull(String insertion, Op removal, int most) {
    List<Op> inserts =
        IntStream.rangeClosed(1, most).mapToObj(item -> Op.op(insertion, item)).toList();
    List<Call> calls = alone.apply(inserts);
    int held =
        (int)
            calls.stream()
                .takeWhile(
                    call ->
                        !call.pending()
                            && !(call.result() instanceof Thrown)
                            && !Objects.equals(call.result(), false))
                .count();
    if (held == 0 || held == calls.size() || isFault(calls.get(held).result())) {
      return;
    }
    // One that is merely stuck, or spent, does not take another item when room has been made.
    List<Op> again = new ArrayList<>(inserts.subList(0, held));
    again.addAll(List.of(removal, inserts.get(held)));
    List<Call> after = alone.apply(again);
    if (after.size() < again.size()) {
      return;
    }
    Call last = after.get(after.size() - 1);
    if (last.pending()
        || (!Objects.equals(last.result(), calls.get(0).result())
            && (last.result() instanceof Thrown || last.result() instanceof Boolean))) {
      return;
    }
    capacity = held;
    Call refused = calls.get(held);
    if (refused.pending()) {
      waiting.add(insertion);
    } else {
      refusals.put(insertion, Objects.requireNonNull(refused.result()));
    }
    notes.add(
        "It holds %s, and then %s() %s."
            .formatted(
                Words.count(held, "item"),
                insertion,
                refused.pending() ? "waits" : "says \"full\""));
  }

  private static boolean isEmpty(Object result) {
    return result instanceof Thrown thrown
        ? EMPTY.matcher(thrown.name()).matches()
        : result.equals(Optional.empty());
  }

  private static boolean isFault(@Nullable Object result) {
    return result instanceof Thrown thrown && FAULT.matcher(thrown.name()).matches();
  }

  /** A removal's result as the specification spells it. */
  @Nullable Object removed(String method, @Nullable Object result) {
    if (result == null || isEmpty(result) || result.equals(refusals.get(method))) {
      return Thrown.EMPTY;
    }
    return result instanceof Optional<?> item ? Plain.of(item.orElseThrow()) : result;
  }

  /** An insertion's. */
  Object inserted(String method, @Nullable Object result) {
    if (result instanceof Thrown thrown) {
      return FULL.matcher(thrown.name()).matches() || thrown.equals(refusals.get(method))
          ? Thrown.FULL
          : thrown;
    }
    return Objects.equals(result, false) ? Thrown.FULL : Call.VOID;
  }
}
