package interleave.internal.grading.run;

/**
 * How one test went.
 *
 * @param reason why it earned nothing, or ""
 * @param detail the counterexample as text, or ""
 * @param html the counterexample as a picture, or ""
 */
public record Mark(
    String title,
    int points,
    boolean hidden,
    Status status,
    String reason,
    String detail,
    String html) {

  /** Only the first earns points. */
  public enum Status {
    PASSED,
    /** An assertion failed. */
    FAILED,
    /** There is no verdict: the answer threw, misused the memory or reached the state limit. */
    ERROR,
    /** It passed, but a test that it needs did not. */
    BLOCKED,
    /** The answer as a whole was rejected or stopped. */
    NOT_RUN
  }

  static Mark of(Suite.Item item, Status status, String reason) {
    return new Mark(item.title(), item.points(), item.hidden(), status, reason, "", "");
  }

  public boolean passed() {
    return status == Status.PASSED;
  }

  public boolean refuted() {
    return status == Status.FAILED;
  }

  public int score() {
    return passed() ? points : 0;
  }

  /** Whether the test ran and did not pass, with a counterexample or without. */
  public boolean wentWrong() {
    return status == Status.FAILED || status == Status.ERROR;
  }

  /** The title and the reason, for a line that names the test. */
  public String summary() {
    return title + ": " + reason;
  }
}
