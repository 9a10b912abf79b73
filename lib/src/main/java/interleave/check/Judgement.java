package interleave.check;

import interleave.history.Call;
import interleave.history.History;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Whether a history meets a condition, and why. Immutable. */
public final class Judgement {
  private final Consistency condition;
  private final History history;
  private final boolean decided;
  private final boolean holds;
  private final String sentence;
  private final List<Call> evidence;

  private Judgement(
      Consistency condition,
      History history,
      boolean decided,
      boolean holds,
      String sentence,
      List<Call> evidence) {
    this.condition = condition;
    this.history = history;
    this.decided = decided;
    this.holds = holds;
    this.sentence = sentence;
    this.evidence = List.copyOf(evidence);
  }

  static Judgement met(Consistency condition, History history, String why, List<Call> witness) {
    String word = condition.adjective();
    String sentence = Character.toUpperCase(word.charAt(0)) + word.substring(1) + ". " + why;
    return new Judgement(condition, history, true, true, sentence, witness);
  }

  static Judgement violated(
      Consistency condition, History history, String why, List<Call> culprits) {
    List<Call> sorted =
        culprits.stream().distinct().sorted(Comparator.comparingLong(Call::start)).toList();
    return new Judgement(
        condition, history, true, false, "Not " + condition.adjective() + ". " + why, sorted);
  }

  static Judgement undecided(Consistency condition, History history, String why) {
    return new Judgement(condition, history, false, false, "Undecided. " + why, List.of());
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
    return sentence;
  }

  /** The few calls that cannot be reconciled, in order of invocation; empty unless violated. */
  public List<Call> culprits() {
    return holds ? List.of() : evidence;
  }

  /**
   * An order of the calls that explains every result. It has each finished call, and the pending
   * ones that are taken to have had their effect. Empty unless the condition holds, and for safe
   * and regular, which promise no such order.
   */
  public List<Call> witness() {
    return holds ? evidence : List.of();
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
    int n = evidence.size();
    long[] deadline = new long[n + 1];
    int[] sharing = new int[n + 1];
    deadline[n] =
        history.calls().stream().mapToLong(c -> c.pending() ? c.start() : c.end()).max().orElse(0)
            + 1;
    for (int i = n - 1; i >= 0; i--) {
      deadline[i] = Math.min(deadline[i + 1], evidence.get(i).end());
      sharing[i] = deadline[i] == deadline[i + 1] ? sharing[i + 1] + 1 : 1;
    }
    // Calls that must all take effect before one response share the room up to it evenly.
    double[] points = new double[n];
    for (int i = 0; i < n; i++) {
      long start = evidence.get(i).start();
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
              .formatted(expected ? "" : "not ", condition.adjective(), sentence));
    }
    return this;
  }

  @Override
  public String toString() {
    return sentence;
  }
}
