package interleave.check;

import interleave.history.History;
import java.time.Duration;
import java.util.Map;

/**
 * The conditions that a history can meet. Under each, a pending call may have had its effect or
 * not, and a call that throws where the specification does not is a violation.
 */
public enum Consistency {
  /** For a single-writer register: a read that overlaps no write returns the latest value. */
  SAFE("safe"),

  /** Safe, and a read that overlaps writes returns one of their values or the one before them. */
  REGULAR("regular"),

  /** {@link #LINEARIZABLE}, as it is called for registers. */
  ATOMIC("atomic"),

  /** Some legal order of the calls keeps every call after those that returned before it began. */
  LINEARIZABLE("linearizable"),

  /** Some legal order of the calls, on all objects together, keeps each thread's own order. */
  SEQUENTIAL("sequentially consistent"),

  /**
   * For each object, some legal order of its calls keeps those apart that are separated by a moment
   * when it had no call in progress. Program order is ignored.
   */
  QUIESCENT("quiescently consistent");

  private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(30);

  private final String adjective;

  Consistency(String adjective) {
    this.adjective = adjective;
  }

  /**
   * Judges a history whose objects all follow {@code spec}, searching for at most 30 seconds.
   *
   * @throws BadCallException if a call is unknown to the specification or outside this condition
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Judgement check(History history, Spec<?> spec) {
    return check(history, spec, DEFAULT_LIMIT);
  }

  /** The same, undecided once a search has taken {@code limit}. */
  public Judgement check(History history, Spec<?> spec, Duration limit) {
    return Checker.judge(this, history, object -> spec, limit);
  }

  /** Judges a history with a specification for each object, by the object's name. */
  public Judgement check(History history, Map<String, ? extends Spec<?>> specs) {
    return check(history, specs, DEFAULT_LIMIT);
  }

  /** The same, undecided once a search has taken {@code limit}. */
  public Judgement check(History history, Map<String, ? extends Spec<?>> specs, Duration limit) {
    return Checker.judge(this, history, specs::get, limit);
  }

  String adjective() {
    return adjective;
  }
}
