package interleave.grader;

import interleave.internal.grading.report.HtmlReport;
import interleave.internal.grading.report.TextReport;
import interleave.internal.grading.run.Result;
import interleave.view.Viewable;
import java.util.function.Supplier;

/** An answer's score. As a cell's last value it draws each test, and the counterexamples. */
public final class Grade implements Viewable {
  private final int score;
  private final int max;
  private final Supplier<String> html;
  private final String text;

  Grade(Result result) {
    score = result.score();
    max = result.max();
    html = () -> HtmlReport.fragment(result);
    text = TextReport.full(result);
  }

  /** For an answer that was not run, with the reason. */
  Grade(int max, Viewable reason) {
    score = 0;
    this.max = max;
    html = reason::toHtml;
    text = reason.toString();
  }

  /** The points earned. */
  public int score() {
    return score;
  }

  /** The points that the tests are worth, without hidden scenarios that this copy lacks. */
  public int max() {
    return max;
  }

  @Override
  public String toHtml() {
    return html.get();
  }

  @Override
  public String toString() {
    return text;
  }
}
