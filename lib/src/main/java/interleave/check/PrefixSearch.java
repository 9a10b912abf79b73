package interleave.check;

import interleave.history.Call;
import interleave.history.History;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;

/** Finds the longest prefix of a violated history that holds. Lengths count events. */
final class PrefixSearch {
  /** The most events to judge, all told, while trying prefixes one by one. */
  private static final long MOST_EVENTS = 4_000_000;

  private final Judgement whole;
  private final BiFunction<History, Duration, Judgement> judge;
  private final Budget budget;
  private final long[] places;

  /** This length holds. */
  private int good;

  /** This length is not known to hold. */
  private int bad;

  private boolean badIsViolated = true;

  private PrefixSearch(
      Judgement whole, BiFunction<History, Duration, Judgement> judge, Budget budget) {
    this.whole = whole;
    this.judge = judge;
    this.budget = budget;
    places = whole.history().places().toArray();
    bad = places.length;
  }

  static Prefix find(
      Judgement whole, BiFunction<History, Duration, Judgement> judge, Duration limit) {
    // The latest response among the culprits is usually the event, which saves bisecting.
    long suspect =
        whole.culprits().stream().filter(c -> !c.pending()).mapToLong(Call::end).max().orElse(0);
    try (Budget budget = new Budget(limit)) {
      return new PrefixSearch(whole, judge, budget).find(suspect);
    }
  }

  private Prefix find(long suspect) {
    int guess = Arrays.binarySearch(places, suspect);
    narrow(guess);
    narrow(guess + 1);
    while (bad - good > 1) {
      narrow((good + bad) >>> 1);
    }
    boolean longest =
        switch (whole.condition()) {
          case SEQUENTIAL, QUIESCENT -> tryLonger();
          default -> badIsViolated;
        };
    return new Prefix(whole.history().before(places[good]), places[good], longest);
  }

  private void narrow(int length) {
    if (good < length && length < bad) {
      Optional<Judgement> verdict = verdict(length);
      if (verdict.filter(Judgement::holds).isPresent()) {
        good = length;
      } else {
        bad = length;
        badIsViolated = verdict.isPresent();
      }
    }
  }

  /**
   * Under the two conditions that let a later call explain an earlier result, a prefix can hold
   * though a shorter one does not. Gives whether every longer one was ruled out.
   */
  private boolean tryLonger() {
    long events = 0;
    for (int length = bad; length < places.length; length++) {
      events += length;
      Judgement verdict = events > MOST_EVENTS ? null : verdict(length).orElse(null);
      if (verdict == null) {
        return false;
      } else if (verdict.holds()) {
        good = length;
      } else if (whole.condition() == Consistency.QUIESCENT
          && verdict.history().pending().isEmpty()) {
        break; // No call can move back past a quiescent moment.
      }
    }
    return true;
  }

  /** Empty if undecided. One hard prefix may take only half of the time that is left. */
  private Optional<Judgement> verdict(int length) {
    Duration share = budget.left().dividedBy(2);
    if (share.isNegative()) {
      return Optional.empty();
    }
    try {
      return Optional.of(judge.apply(whole.history().before(places[length]), share))
          .filter(Judgement::decided);
    } catch (BadCallException e) {
      // A call that fails later on is in this prefix, but was never put to the specification.
      return Optional.empty();
    }
  }
}
