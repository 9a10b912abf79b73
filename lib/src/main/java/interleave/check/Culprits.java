package interleave.check;

import interleave.history.Call;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Narrows a violation down to a few calls, for any specification.
 *
 * <p>Deleting calls would be unsound: without its write, an innocent read looks guilty. So a call
 * is only made optional, and is cleared if there is still no legal order, with it or without it.
 * The work is limited by a count of steps, so that the same history names the same calls anywhere.
 */
final class Culprits {
  private static final int MOST_NAMED = 8;
  private static final Duration LONGEST = Duration.ofSeconds(10);

  private final long deadline = System.nanoTime() + LONGEST.toNanos();
  private final long stepsPerSearch;
  private long stepsLeft;

  /** The {@code named} calls cannot be reconciled, given this many others that were not cleared. */
  record Core(List<Call> named, int others) {}

  Culprits(int calls) {
    stepsPerSearch = 400_000 + 30L * calls;
    stepsLeft = 3_000_000 + 200L * calls;
  }

  /** Runs one search; empty if it could not tell within its share of the work. */
  Optional<Outcome> attempt(Function<Budget, Outcome> search) {
    if (spent()) {
      return Optional.empty();
    }
    Budget budget = new Budget(Duration.ofNanos(deadline - System.nanoTime()), stepsPerSearch);
    try (budget) {
      return Optional.of(search.apply(budget));
    } catch (Budget.Spent | BadCallException e) {
      // Leaving calls out can lead a user's specification to states that the history never had.
      return Optional.empty();
    } finally {
      stepsLeft -= budget.steps();
    }
  }

  private boolean spent() {
    return stepsLeft <= 0 || System.nanoTime() - deadline >= 0;
  }

  /**
   * Clears as many {@code suspects} as it can, from the last back, in runs that grow and shrink.
   */
  Core narrow(Intervals calls, int[] suspects, Machine machine, Supplier<Frontier> frontiers) {
    BitSet cleared = new BitSet();
    List<Call> named = new ArrayList<>();
    int left = suspects.length;
    int run = 1;
    while (left > 0 && named.size() < MOST_NAMED && !spent()) {
      run = Math.min(run, left);
      BitSet optional = (BitSet) cleared.clone();
      for (int i = left - run; i < left; i++) {
        optional.set(suspects[i]);
      }
      Optional<Outcome> outcome =
          attempt(budget -> Search.run(calls, machine, frontiers.get(), optional, budget));
      if (outcome.isPresent() && !outcome.get().legal()) {
        cleared = optional;
        left -= run;
        run *= 2;
      } else if (run > 1) {
        run /= 2;
      } else if (outcome.isPresent() || named.isEmpty()) {
        named.add(calls.call(suspects[--left]));
      } else {
        break;
      }
    }
    // Out of work: whatever was not cleared is still suspect, so name it if it is short enough.
    while (left > 0 && (named.isEmpty() || named.size() + left <= MOST_NAMED)) {
      named.add(calls.call(suspects[--left]));
    }
    named.sort(Comparator.comparingLong(Call::start));
    return new Core(named, left);
  }

  /** Adds, for each call that returned a value, the one call that handed that value over. */
  static List<Call> withSources(List<Call> named, List<Call> calls) {
    List<Call> all = new ArrayList<>(named);
    for (Call call : named) {
      List<Call> sources = calls.stream().filter(c -> supplies(c, call)).limit(2).toList();
      if (sources.size() == 1 && !all.contains(sources.get(0))) {
        all.add(sources.get(0));
      }
    }
    all.sort(Comparator.comparingLong(Call::start));
    return all;
  }

  private static boolean supplies(Call source, Call call) {
    return source.object().equals(call.object())
        && !call.op().method().matches("(?i)size|length")
        && source.op().args().size() == 1
        && Values.same(source.op().arg(), call.result());
  }
}
