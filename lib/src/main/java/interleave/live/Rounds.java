package interleave.live;

import interleave.check.Judgement;
import interleave.internal.Conditions;
import interleave.internal.Plan;
import interleave.internal.model.Words;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * What happened when a script ran many times on real threads. A round gets the explorer's verdict
 * words: {@code atomic}, {@code regular}, {@code safe} or {@code broken} for a register; {@code
 * correct} or {@code no-exclusion} for a lock; {@code correct} or {@code broken} for a program;
 * else {@code linearizable} or {@code broken}; and for any kind {@code deadlock}, or {@code
 * undecided} if the check ran out of time.
 */
public final class Rounds {
  /**
   * The rounds that had the same results and verdict.
   *
   * @param results what each thread's calls returned, or the order in which threads entered a lock
   */
  public record Outcome(String results, String verdict, int rounds) {}

  private final Plan plan;
  private final Judge judge;
  private final Judge.Ruling worst;
  private final List<Outcome> outcomes;
  private final OptionalInt firstFailure;
  private final int rounds;
  private final int overlapping;
  private final String cut;
  private final long nanos;
  private final Pauses pauses;

  /** {@code cut} says why fewer rounds were played than were asked for, or is empty. */
  Rounds(Plan plan, Tally tally, String cut, long nanos, Pauses pauses) {
    this.pauses = pauses;
    this.plan = plan;
    this.cut = cut;
    this.nanos = nanos;
    judge = tally.judge();
    worst = tally.worst();
    outcomes = tally.outcomes();
    firstFailure = tally.firstFailure();
    rounds = tally.rounds();
    overlapping = tally.overlapping();
    Conditions.attach(this, pauses.sentence());
  }

  /** The construction's name. */
  public String name() {
    return plan.name();
  }

  /** The calls of one round. */
  public String script() {
    return plan.script();
  }

  /**
   * The rounds played: fewer than were asked for if the deadline came first, or a round's threads
   * could not be freed.
   */
  public int rounds() {
    return rounds;
  }

  /** The rounds in which some calls overlapped. The others tested nothing concurrent. */
  public int overlapping() {
    return overlapping;
  }

  /** The pauses that the threads were made to take, as a phrase for a chart's title. */
  public String pauses() {
    return pauses.phrase();
  }

  /** How long the rounds took, with building and judging them. */
  public long millis() {
    return nanos / 1_000_000;
  }

  /** The number of rounds with each verdict that occurred, best first. */
  public Map<String, Integer> verdicts() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    outcomes.forEach(outcome -> counts.merge(outcome.verdict(), outcome.rounds(), Integer::sum));
    return Collections.unmodifiableMap(counts);
  }

  /** The outcomes, best verdict first. Those after the first 1,000 seen are pooled by verdict. */
  public List<Outcome> outcomes() {
    return outcomes;
  }

  /** The rounds that fell short of the best verdict. */
  public int failures() {
    return outcomes.stream()
        .filter(outcome -> judge.isFailure(outcome.verdict()))
        .mapToInt(Outcome::rounds)
        .sum();
  }

  /** The first such round, counting from 1. */
  public OptionalInt firstFailure() {
    return firstFailure;
  }

  /** The worst verdict of any round. */
  public String verdict() {
    return worst.verdict();
  }

  /**
   * The check of a round with the worst verdict, which draws itself as a timeline. In a deadlock
   * the check may hold, and the calls that wait are pending.
   */
  public Judgement worst() {
    Conditions.attach(worst.judgement().history(), pauses.sentence());
    return Conditions.attach(worst.judgement(), pauses.sentence());
  }

  /** The result in words. */
  public String sentence() {
    if (firstFailure.isPresent()) {
      return "%s of %s fell short, starting with round %s.%s The worst: %s"
          .formatted(
              Words.number(failures()),
              Words.count(rounds, "round"),
              Words.number(firstFailure.getAsInt()),
              cut,
              worst.sentence());
    }
    if (!worst.judgement().decided()) {
      return "Not every round could be judged." + cut + " " + worst.sentence();
    }
    if (plan.kind() == Plan.Kind.PROGRAM) {
      return "Every round was %s: %s.%s Other schedules may differ."
          .formatted(verdict(), Words.count(rounds, "round"), cut);
    }
    return "Every round was %s: %s, of which %s had overlapping calls.%s Other schedules may differ."
        .formatted(verdict(), Words.count(rounds, "round"), Words.number(overlapping), cut);
  }

  /**
   * Returns these rounds if none was worse than {@code verdict}. No live run is sure to show an
   * anomaly, so there is no way to expect one: use the explorer for that.
   *
   * @throws AssertionError otherwise, with the worst round's sentence
   */
  public Rounds expectAtLeast(String verdict) {
    judge.expectAtLeast(verdict, worst);
    return this;
  }

  @Override
  public String toString() {
    return "%s, %s: %s\n%s\n%s"
        .formatted(name(), script(), verdicts(), sentence(), pauses.sentence());
  }
}
