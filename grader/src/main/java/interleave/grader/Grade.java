package interleave.grader;

import interleave.internal.grading.report.HtmlReport;
import interleave.internal.grading.report.TextReport;
import interleave.internal.grading.run.Result;
import interleave.view.Viewable;

/** An answer's score. As a cell's last value it draws each test, and the counterexamples. */
public final class Grade implements Viewable {
  private final Result result;

  Grade(Result result) {
    this.result = result;
  }

  /** The points earned. */
  public int score() {
    return result.score();
  }

  /** The points that the tests are worth, without hidden scenarios that this copy lacks. */
  public int max() {
    return result.max();
  }

  @Override
  public String toHtml() {
    return HtmlReport.fragment(result);
  }

  @Override
  public String toString() {
    return TextReport.full(result);
  }
}
