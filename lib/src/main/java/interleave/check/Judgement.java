package interleave.check;

import interleave.history.Call;
import interleave.history.History;
import interleave.internal.Names;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Whether a history meets a condition, and why. Immutable. */
public final class Judgement {
  private static final int LONGEST_ORDER_SHOWN = 6;

  private final Consistency condition;
  private final History history;
  private final boolean decided;
  private final boolean holds;
  private final List<Call> witness;

  /** Finding the words can cost more than the verdict, so it waits until somebody asks. */
  private final Supplier<Reason> explain;

  /** Null unless the history is violated. */
  private final @Nullable Function<Judgement, Prefix> prefixSearch;

  /** Null if the history is undecided, and once it has run. */
  private @Nullable StartSearch startSearch;

  private @Nullable OtherStart otherStart;
  private @Nullable Reason reason;
  private @Nullable Prefix prefix;

  private record Reason(String sentence, List<Call> culprits) {}

  private Judgement(
      Consistency condition,
      History history,
      boolean decided,
      boolean holds,
      List<Call> witness,
      Supplier<Reason> explain,
      @Nullable Function<Judgement, Prefix> prefixSearch,
      @Nullable StartSearch startSearch) {
    this.condition = condition;
    this.history = history;
    this.decided = decided;
    this.holds = holds;
    this.witness = Collections.unmodifiableList(witness);
    this.explain = explain;
    this.prefixSearch = prefixSearch;
    this.startSearch = startSearch;
  }

  static Judgement met(
      Consistency condition, History history, List<Call> witness, StartSearch startSearch) {
    return new Judgement(
        condition,
        history,
        true,
        true,
        witness,
        () -> new Reason(whyMet(condition, history, witness), List.of()),
        null,
        startSearch);
  }

  static Judgement violated(
      Consistency condition,
      History history,
      Supplier<Fault> fault,
      Function<Judgement, Prefix> prefixSearch,
      StartSearch startSearch) {
    return new Judgement(
        condition,
        history,
        true,
        false,
        List.of(),
        () -> whyViolated(condition, fault.get()),
        prefixSearch,
        startSearch);
  }

  static Judgement undecided(Consistency condition, History history, String why) {
    Reason reason = new Reason("Undecided. " + why, List.of());
    return new Judgement(condition, history, false, false, List.of(), () -> reason, null, null);
  }

  private static String whyMet(Consistency condition, History history, List<Call> witness) {
    String word = condition.adjective();
    String verdict = Character.toUpperCase(word.charAt(0)) + word.substring(1) + ". ";
    if (condition == Consistency.SAFE) {
      return verdict + "Every read that overlaps no write returned the latest value.";
    } else if (condition == Consistency.REGULAR) {
      return verdict + "Every read returned the latest value, or that of a write it overlaps.";
    } else if (witness.isEmpty()) {
      return verdict + "No call has returned, so there is no result to explain.";
    } else if (witness.size() > LONGEST_ORDER_SHOWN) {
      return verdict
          + "One order of %s explains every result."
              .formatted(Wording.count(witness.size(), "call"));
    }
    Wording words = new Wording(history);
    return witness.stream()
        .map(call -> words.labelled(call) + (call.pending() ? " (pending)" : ""))
        .collect(Collectors.joining(", ", verdict + "This order explains every result: ", "."));
  }

  private static Reason whyViolated(Consistency condition, Fault fault) {
    boolean quiet = condition == Consistency.QUIESCENT && fault.ordered();
    return new Reason(
        "Not %s. %s%s"
            .formatted(
                condition.adjective(),
                fault.sentence(),
                quiet ? " The object was quiescent in between." : ""),
        fault.culprits().stream()
            .distinct()
            .sorted(Comparator.comparingLong(Call::start))
            .toList());
  }

  private synchronized Reason reason() {
    if (reason == null) {
      reason = explain.get();
    }
    return reason;
  }

  /** The condition that was checked. */
  public Consistency condition() {
    return condition;
  }

  /** The history that was checked. */
  public History history() {
    return history;
  }

  /** Whether the history is known to meet the condition: false if undecided. */
  public boolean holds() {
    return holds;
  }

  /** False if the search reached its time or memory limit. */
  public boolean decided() {
    return decided;
  }

  /** The verdict and its reason, in words. */
  public String sentence() {
    return reason().sentence();
  }

  /**
   * The few calls that cannot be reconciled, in order of invocation; empty unless violated. They
   * have no legal order whichever of the other calls are kept. Where that takes too many calls, as
   * with a count that is one short, these are the latest, and the sentence counts the rest.
   */
  public List<Call> culprits() {
    return holds ? List.of() : reason().culprits();
  }

  /**
   * The longest prefix that meets the condition; empty unless violated. It is found when first
   * asked for, within the time limit that the check had.
   */
  public synchronized Optional<Prefix> longestPrefix() {
    if (prefix == null && prefixSearch != null) {
      prefix = prefixSearch.apply(this);
    }
    return Optional.ofNullable(prefix);
  }

  /**
   * An initial value of a register, snapshot or counter with which the verdict is the opposite. A
   * few likely ones are tried when this is first asked for, so there may be one though it is empty.
   */
  public synchronized Optional<OtherStart> otherStart() {
    if (startSearch != null) {
      otherStart = startSearch.find(this).orElse(null);
      startSearch = null;
    }
    return Optional.ofNullable(otherStart);
  }

  /**
   * An order of the calls that explains every result. It has each finished call, and the pending
   * ones that are taken to have had their effect. Empty unless the condition holds, and for safe
   * and regular, which promise no such order.
   */
  public List<Call> witness() {
    return witness;
  }

  /**
   * The linearization point of each call of {@link #witness}, on the scale of {@link Call#start}:
   * rising, and each strictly inside its call. A pending call lasts until one place after the last
   * event. Empty unless the history is linearizable or atomic.
   */
  public List<Double> points() {
    if (!holds || (condition != Consistency.LINEARIZABLE && condition != Consistency.ATOMIC)) {
      return List.of();
    }
    int n = witness.size();
    long[] deadline = new long[n + 1];
    int[] sharing = new int[n + 1];
    deadline[n] =
        history.calls().stream().mapToLong(c -> c.pending() ? c.start() : c.end()).max().orElse(0)
            + 1;
    for (int i = n - 1; i >= 0; i--) {
      deadline[i] = Math.min(deadline[i + 1], witness.get(i).end());
      sharing[i] = deadline[i] == deadline[i + 1] ? sharing[i + 1] + 1 : 1;
    }
    // Calls that must all take effect before one response share the room up to it evenly.
    double[] points = new double[n];
    for (int i = 0; i < n; i++) {
      long start = witness.get(i).start();
      double from = i == 0 ? (double) start : Math.max(points[i - 1], (double) start);
      points[i] = from + (deadline[i] - from) / (sharing[i] + 1);
    }
    return Arrays.stream(points).boxed().toList();
  }

  /**
   * Returns this judgement if it is decided and {@link #holds} is as expected.
   *
   * @throws AssertionError otherwise, with the sentence
   */
  public Judgement expect(boolean expected) {
    if (!decided || holds != expected) {
      throw new AssertionError(
          "Expected a history that is %s%s, but found: %s"
              .formatted(expected ? "" : "not ", condition.adjective(), this));
    }
    return this;
  }

  /**
   * The sentence. A text does not say how its objects start, so if the history was read from one
   * and would hold with another initial value, that follows.
   */
  @Override
  public String toString() {
    if (holds || !decided || history.lineOf(history.calls().get(0)).isEmpty()) {
      return sentence();
    }
    return otherStart()
        .map(
            start ->
                "%s It would be %s if %s started at %s, as with %s."
                    .formatted(
                        sentence(),
                        condition.adjective(),
                        Names.and(start.objects()),
                        Values.show(start.value()),
                        start.javaCall()))
        .orElseGet(this::sentence);
  }
}
