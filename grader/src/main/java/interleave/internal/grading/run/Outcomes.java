package interleave.internal.grading.run;

import interleave.internal.Names;
import interleave.internal.grading.rules.Guard;
import interleave.internal.grading.run.Mark.Status;
import interleave.internal.grading.run.Suite.Item;
import interleave.memory.MisuseException;
import interleave.view.Views;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Listens to JUnit, and turns what it hears into marks. */
final class Outcomes implements TestExecutionListener {
  static final String ENDLESS =
      "It loops without end. To wait for another thread, use memory.await(() -> condition).";

  private static final int MAX_TEXT = 8_000;
  private static final int MAX_HTML = 1_000_000;

  private final Suite suite;
  private final Supplier<String> printed;
  private final Map<String, Mark> marks = new HashMap<>();
  private String skipped = "JUnit did not run this test.";
  private boolean endless;

  /** {@code printed} gives what was printed since it was last asked. */
  Outcomes(Suite suite, Supplier<String> printed) {
    this.suite = suite;
    this.printed = printed;
  }

  @Override
  public void executionStarted(TestIdentifier test) {
    // After an endless loop the allowance stays empty, so that the other tests end at once.
    if (!endless) {
      Guard.refill();
    }
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    Throwable failure = result.getThrowable().orElse(null);
    if (!(test.getSource().orElse(null) instanceof MethodSource source)) {
      skipped = failure == null ? skipped : reason(failure);
      return;
    }
    for (Item item : suite.items()) {
      if (item.method().equals(source.getMethodName())) {
        String output = printed.get();
        endless |= Guard.exhausted();
        marks.put(
            item.method(),
            failure == null
                ? Mark.of(item, Status.PASSED, "", output)
                : failed(item, failure, output));
      }
    }
  }

  Result result() {
    return endless
        ? Result.zero(suite, ENDLESS)
        : Result.of(suite, "", suite.items().stream().map(this::counted).toList());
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
    return Mark.of(item, Status.BLOCKED, reason, mark.printed());
  }

  private Mark own(Item item) {
    return marks.getOrDefault(item.method(), Mark.of(item, Status.ERROR, skipped, ""));
  }

  private static Mark failed(Item item, Throwable failure, String output) {
    if (!(failure instanceof Refutation refutation) || refutation.picture == null) {
      Status status = failure instanceof AssertionError ? Status.FAILED : Status.ERROR;
      return Mark.of(item, status, reason(failure), output);
    }
    String html = Views.html(refutation.picture);
    return new Mark(
        item.title(),
        item.points(),
        item.hidden(),
        Status.FAILED,
        clipped(refutation.sentence),
        clipped(refutation.picture.toString()),
        html.length() > MAX_HTML ? "" : html,
        output);
  }

  private static String reason(Throwable failure) {
    String message = failure.getMessage();
    if (message != null
        && (failure instanceof AssertionError || failure instanceof MisuseException)) {
      return clipped(message);
    }
    if (failure instanceof ClassCastException && message != null) {
      return clipped(
          "A type is not the one expected: "
              + message.replaceFirst(" \\(.*", "")
              + ". Keep the signatures of the stub.");
    }
    String thrown = failure.getClass().getSimpleName();
    return clipped("The answer threw " + thrown + (message == null ? "." : ": " + message));
  }

  static String clipped(String text) {
    return text.length() <= MAX_TEXT ? text : text.substring(0, MAX_TEXT) + "…";
  }
}
