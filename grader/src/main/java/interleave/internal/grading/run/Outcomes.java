package interleave.internal.grading.run;

import interleave.internal.Names;
import interleave.internal.grading.run.Mark.Status;
import interleave.internal.grading.run.Suite.Item;
import interleave.memory.MisuseException;
import interleave.view.Views;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Listens to JUnit, and turns what it hears into marks. */
final class Outcomes implements TestExecutionListener {
  private static final int MAX_TEXT = 8_000;
  private static final int MAX_HTML = 1_000_000;

  private final Suite suite;
  private final boolean untilLoss;
  private final Map<String, Mark> marks = new HashMap<>();
  private String skipped = "JUnit did not run this test.";
  private boolean lost;

  Outcomes(Suite suite, boolean untilLoss) {
    this.suite = suite;
    this.untilLoss = untilLoss;
  }

  /** Whether no more tests are wanted. */
  boolean enough() {
    return untilLoss && lost;
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    Throwable failure = result.getThrowable().orElse(null);
    if (!(test.getSource().orElse(null) instanceof MethodSource source)) {
      skipped = failure == null ? skipped : reason(failure);
      return;
    }
    for (Item item : suite.items()) {
      if (!item.method().equals(source.getMethodName())) {
        continue;
      }
      if (enough()) {
        marks.put(item.method(), Mark.of(item, Status.NOT_RUN, ""));
      } else {
        marks.put(
            item.method(),
            failure == null ? Mark.of(item, Status.PASSED, "") : failed(item, failure));
        lost |= failure instanceof AssertionError;
      }
    }
  }

  Result result() {
    return Result.of(suite, "", suite.items().stream().map(this::counted).toList());
  }

  private Mark counted(Item item) {
    Mark mark = own(item);
    List<String> unmet =
        suite.items().stream()
            .filter(other -> item.needs().contains(other.method()) && !own(other).passed())
            .map(other -> "\"" + other.title() + "\"")
            .toList();
    if (!mark.passed() || unmet.isEmpty()) {
      return mark;
    }
    String reason = "This test passes, but counts only together with " + Names.and(unmet) + ".";
    return Mark.of(item, Status.BLOCKED, reason);
  }

  /** Its mark, whatever became of the tests that it needs. */
  Mark own(Item item) {
    return marks.getOrDefault(item.method(), Mark.of(item, Status.ERROR, skipped));
  }

  private Mark failed(Item item, Throwable failure) {
    if (!(failure instanceof Refutation refutation) || refutation.picture == null) {
      Status status = failure instanceof AssertionError ? Status.FAILED : Status.ERROR;
      return Mark.of(item, status, reason(failure));
    }
    String html = untilLoss ? "" : Views.html(refutation.picture);
    return new Mark(
        item.title(),
        item.points(),
        item.hidden(),
        Status.FAILED,
        clipped(refutation.sentence),
        untilLoss ? "" : clipped(refutation.picture.toString()),
        html.length() > MAX_HTML ? "" : html);
  }

  private static String reason(Throwable failure) {
    String message = failure.getMessage();
    if (message != null
        && (failure instanceof AssertionError || failure instanceof MisuseException)) {
      return clipped(message);
    }
    StackTraceElement[] trace = failure.getStackTrace();
    boolean answers = trace.length == 1 && trace[0].getClassName().isEmpty();
    if (failure instanceof ClassCastException && message != null && !answers) {
      String types =
          message
              .replaceFirst(" \\(.*", "")
              .replaceFirst("class \\S*\\$Proxy\\d+ cannot be cast to class", "it is no");
      return clipped(
          "A type is not the one expected: " + types + ". Keep the signatures of the stub.");
    }
    return clipped(
        "The answer threw "
            + failure.getClass().getSimpleName()
            + (answers ? " at line " + trace[0].getLineNumber() : "")
            + (message == null ? "." : ": " + message));
  }

  static String clipped(String text) {
    return text.length() <= MAX_TEXT ? text : text.substring(0, MAX_TEXT) + "…";
  }
}
