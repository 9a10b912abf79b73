package interleave.live;

import interleave.internal.Names;
import interleave.internal.model.Words;
import java.util.List;

/**
 * What jcstress, the JDK's own harness for the Java memory model, saw in the kit's stress tests. It
 * runs in a child JVM and needs two cores; on one, nothing runs and every count is 0.
 */
public final class Stress {
  /**
   * One result that a test can give.
   *
   * @param count how many executions gave it
   * @param expectation {@code acceptable}, {@code interesting} or {@code forbidden}
   */
  public record Outcome(
      String test, String result, long count, String expectation, String meaning) {}

  private final List<Outcome> outcomes;
  private final List<String> skipped;
  private final List<String> errors;

  Stress(List<Outcome> outcomes, List<String> skipped, List<String> errors) {
    this.outcomes = List.copyOf(outcomes);
    this.skipped = List.copyOf(skipped);
    this.errors = List.copyOf(errors);
  }

  /**
   * Runs these tests, or all if none is named, for about three seconds in all, plus the start of a
   * JVM for each.
   *
   * @throws interleave.memory.MisuseException if a name is unknown; the message lists the tests
   * @throws ExperimentException if jcstress is missing, crashes or hangs
   */
  public static Stress run(String... tests) {
    return StressProcess.run(false, List.of(tests));
  }

  /** The same, under each compiler of the JVM in turn. It takes about 15 seconds a test. */
  public static Stress runThoroughly(String... tests) {
    return StressProcess.run(true, List.of(tests));
  }

  /** Every outcome that the tests declare or gave, also those never seen. */
  public List<Outcome> outcomes() {
    return outcomes;
  }

  /** Whether any test was executed. */
  public boolean ran() {
    return outcomes.stream().anyMatch(outcome -> outcome.count() > 0);
  }

  /** Whether no forbidden outcome was seen, and each test either ran or lacked the cores. */
  public boolean passed() {
    return errors.isEmpty() && seen("forbidden").isEmpty() && (ran() || !skipped.isEmpty());
  }

  /** The result in words. */
  public String sentence() {
    if (!seen("forbidden").isEmpty() || !errors.isEmpty()) {
      return "Failed."
          + told("forbidden")
          + errors.stream().map(" "::concat).reduce("", String::concat);
    }
    String unrun =
        skipped.isEmpty()
            ? ""
            : " Skipped %s: jcstress needs a core for each of two threads, and there is only one."
                .formatted(Names.and(skipped));
    if (!ran()) {
      return "Nothing ran." + unrun;
    }
    long executions = outcomes.stream().mapToLong(Outcome::count).sum();
    List<String> missed =
        outcomes.stream()
            .filter(outcome -> outcome.count() == 0 && outcome.expectation().equals("interesting"))
            .map(Outcome::test)
            .toList();
    return "No forbidden outcome in %s.%s%s%s"
        .formatted(
            Words.count(executions, "execution"),
            told("interesting"),
            missed.isEmpty()
                ? ""
                : " The interesting outcome of %s is allowed, but did not show this time."
                    .formatted(Names.and(missed)),
            unrun);
  }

  /**
   * Returns this result if it {@link #passed}.
   *
   * @throws AssertionError otherwise, with the sentence
   */
  public Stress expectPassed() {
    if (!passed()) {
      throw new AssertionError(sentence());
    }
    return this;
  }

  private List<Outcome> seen(String expectation) {
    return outcomes.stream()
        .filter(outcome -> outcome.count() > 0 && outcome.expectation().equals(expectation))
        .toList();
  }

  private String told(String expectation) {
    StringBuilder text = new StringBuilder();
    for (Outcome outcome : seen(expectation)) {
      text.append(
          " %s gave the %s outcome (%s) %s."
              .formatted(
                  outcome.test(),
                  expectation,
                  outcome.result(),
                  Words.count(outcome.count(), "time")));
    }
    return text.toString();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    String test = "";
    for (Outcome outcome : outcomes) {
      if (!outcome.test().equals(test)) {
        test = outcome.test();
        text.append(test).append('\n');
      }
      text.append(
          "  %-10s %13s  %-11s  %s\n"
              .formatted(
                  outcome.result(),
                  Words.number(outcome.count()),
                  outcome.expectation(),
                  outcome.meaning()));
    }
    return text + sentence();
  }
}
