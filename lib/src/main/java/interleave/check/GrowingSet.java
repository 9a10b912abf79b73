package interleave.check;

import interleave.history.Call;
import interleave.internal.Plain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides, with no search, a set that is only read whole and added to, no item twice: Jepsen's
 * usual test. The reads must form a chain by size, and each add belongs just before the first read
 * that has its item. That leaves one order to try.
 */
final class GrowingSet {
  private final Intervals calls;
  private final Map<@Nullable Object, Integer> adds = new HashMap<>();
  private final Map<Integer, Set<?>> reads = new HashMap<>();

  /** The finished reads, smallest first. */
  private final List<Integer> chain = new ArrayList<>();

  private GrowingSet(Intervals calls) {
    this.calls = calls;
  }

  /** Empty if the calls are of another kind. */
  static Optional<GrowingSet> of(Intervals calls, SetSpec spec) {
    GrowingSet set = new GrowingSet(calls);
    for (int i = 0; i < calls.size(); i++) {
      Call call = calls.call(i);
      String method = spec.method(call.op());
      if (method.equals("read") && spec.observed(call) instanceof Set<?> members) {
        if (!call.pending()) {
          set.reads.put(i, members);
          set.chain.add(i);
        }
      } else if (!method.equals("add")
          || !(call.pending() || spec.withholdsResult(call))
          || set.adds.put(Plain.of(call.op().arg()), i) != null) {
        return Optional.empty();
      }
    }
    set.chain.sort(Comparator.comparingInt(read -> set.members(read).size()));
    return set.chain.isEmpty() ? Optional.empty() : Optional.of(set);
  }

  Outcome decide() {
    Set<?> before = Set.of();
    for (int read : chain) {
      if (!members(read).containsAll(before) || !adds.keySet().containsAll(members(read))) {
        return Outcome.illegal(0);
      }
      before = members(read);
    }
    int[] order = order();
    return calls.inversion(order).isEmpty() ? Outcome.legal(order) : Outcome.illegal(0);
  }

  /** For reads that form a chain. A pending add that no read saw is left out. */
  private int[] order() {
    int last = 2 * adds.size() + 2;
    int[] ranks = new int[calls.size()];
    adds.values().forEach(add -> ranks[add] = last);
    for (int read : chain) {
      int rank = 2 * members(read).size();
      ranks[read] = rank + 1;
      for (Object item : members(read)) {
        ranks[add(item)] = Math.min(ranks[add(item)], rank);
      }
    }
    int[] kept = calls.where(i -> !calls.pending(i) || (ranks[i] < last && !isRead(i)));
    return Intervals.sorted(kept, ranks, last);
  }

  /** Why {@link #decide} found no order. It names items, since a read may list thousands. */
  Fault fault(Wording words) {
    for (int c = 0; c < chain.size(); c++) {
      int read = chain.get(c);
      if (!adds.keySet().containsAll(members(read))) {
        String item = extra(members(read), adds.keySet());
        return Fault.inResults(
            name(read, words) + " has " + item + ", which no call added.", calls.calls(read));
      }
      int smaller = chain.get(Math.max(0, c - 1));
      if (!members(read).containsAll(members(smaller))) {
        return Fault.inResults(
            "%1$s has %3$s but not %4$s, and %2$s has %4$s but not %3$s. Nothing was removed."
                .formatted(
                    name(smaller, words),
                    name(read, words),
                    extra(members(smaller), members(read)),
                    extra(members(read), members(smaller))),
            calls.calls(smaller, read));
      }
    }
    Intervals.Inversion inversion = calls.inversion(order()).orElseThrow();
    return outOfOrder(inversion.late(), inversion.early(), words);
  }

  /** {@code first} returned before {@code second} began, yet the reads put it later. */
  private Fault outOfOrder(int first, int second, Wording words) {
    String a = name(first, words);
    String b = name(second, words);
    List<Call> both = calls.calls(first, second);
    if (isRead(first) && isRead(second)) {
      String lost = extra(members(first), members(second));
      return Fault.inOrder("%s lacks %s, which %s already had.".formatted(b, lost, a), both);
    } else if (isRead(first)) {
      return Fault.inOrder("%s had %s before %s began.".formatted(a, item(second), b), both);
    } else if (isRead(second)) {
      return Fault.inOrder(
          "%s lacks %s, though %s had returned.".formatted(b, item(first), a), both);
    }
    Object seen = Plain.of(calls.call(second).op().arg());
    int read = chain.stream().filter(r -> members(r).contains(seen)).findFirst().orElseThrow();
    return Fault.inOrder(
        "%s has %s but not %s, though %s returned before %s began."
            .formatted(name(read, words), item(second), item(first), a, b),
        calls.calls(first, second, read));
  }

  private boolean isRead(int i) {
    return calls.call(i).op().args().isEmpty();
  }

  private Set<?> members(int read) {
    return Objects.requireNonNull(reads.get(read));
  }

  private int add(@Nullable Object item) {
    return Objects.requireNonNull(adds.get(item));
  }

  private String item(int add) {
    return Values.show(calls.call(add).op().arg());
  }

  private String name(int i, Wording words) {
    Call call = calls.call(i);
    return isRead(i) ? words.thread(call.thread()) + "'s read" : words.labelled(call);
  }

  /** An item that only the first set has. */
  private static String extra(Set<?> has, Set<?> lacks) {
    return has.stream().filter(x -> !lacks.contains(x)).map(Values::show).findFirst().orElseThrow();
  }
}
