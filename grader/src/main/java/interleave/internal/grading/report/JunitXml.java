package interleave.internal.grading.report;

import static interleave.internal.grading.report.Escape.markup;

import interleave.internal.grading.run.Mark;
import interleave.internal.grading.run.Result;
import java.util.List;

/** One submission in the XML that CI servers read: a suite per exercise, a case per test. */
public final class JunitXml {
  private JunitXml() {}

  public static String of(String submission, List<Result> results) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuites name=\"" + markup(Escape.line(submission)) + "\">\n");
    results.forEach(result -> xml.append(suite(result)));
    return xml.append("</testsuites>\n").toString();
  }

  private static String suite(Result result) {
    StringBuilder xml = new StringBuilder();
    xml.append(
        """
          <testsuite name="%s" tests="%s" failures="%s" errors="0" skipped="0">
            <properties>
              <property name="format" value="1"/>
              <property name="score" value="%s"/>
              <property name="max" value="%s"/>
            </properties>
        """
            .formatted(
                markup(result.exercise()),
                result.marks().size(),
                result.marks().stream().filter(mark -> !mark.passed()).count(),
                result.score(),
                result.max()));
    result.marks().forEach(mark -> xml.append(testCase(result, mark)));
    return xml.append("  </testsuite>\n").toString();
  }

  private static String testCase(Result result, Mark mark) {
    String start =
        "    <testcase classname=\"%s\" name=\"%s\""
            .formatted(markup(result.exercise()), markup(TextReport.title(mark)));
    if (mark.passed()) {
      return start + "/>\n";
    }
    return "%s>\n      <failure message=\"%s\">%s</failure>\n    </testcase>\n"
        .formatted(
            start,
            markup(Escape.line(result.problem() + mark.reason())),
            markup(TextReport.explanation(result, mark)));
  }
}
