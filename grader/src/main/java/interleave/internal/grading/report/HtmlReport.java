package interleave.internal.grading.report;

import static interleave.internal.grading.report.Escape.markup;

import interleave.internal.Markup;
import interleave.internal.grading.exercise.Resources;
import interleave.internal.grading.run.Mark;
import interleave.internal.grading.run.Result;
import interleave.view.Views;
import java.util.ArrayList;
import java.util.List;

/** Results with their counterexamples drawn. The first of an exercise is open, the rest folded. */
public final class HtmlReport {
  private static final String STYLE =
      "<style>" + Resources.text(HtmlReport.class, "report.css") + "</style>";

  private HtmlReport() {}

  /** For a notebook's cell. */
  public static String fragment(Result result) {
    return STYLE + section(result);
  }

  /** A page that needs no other file. */
  public static String page(String title, List<String> notes, List<Result> results) {
    List<String> fragments = new ArrayList<>();
    StringBuilder top = new StringBuilder(STYLE).append("<div class=\"il-grade\">");
    notes.forEach(note -> top.append(tag("p", "il-grade-note", note)));
    if (results.size() > 1) {
      top.append(tag("h3", "", "Total: " + TextReport.total(results))).append("<table>");
      for (Result result : results) {
        top.append(
            "<tr><td><a href=\"#%s\">%1$s</a></td><td>%s</td><td>%d/%d</td></tr>"
                .formatted(
                    markup(result.exercise()),
                    markup(result.title()),
                    result.score(),
                    result.max()));
      }
      top.append("</table>");
    }
    fragments.add(top.append("</div>").toString());
    results.forEach(r -> fragments.add("<a id=\"" + markup(r.exercise()) + "\"></a>" + section(r)));
    return Views.page(Escape.line(title), fragments);
  }

  private static String section(Result result) {
    StringBuilder html = new StringBuilder("<div class=\" il-grade\">");
    String tone = result.score() == result.max() ? "pass" : result.score() > 0 ? "part" : "fail";
    html.append("<h3>").append(Markup.badge(tone, result.score() + "/" + result.max()));
    html.append(" ").append(markup(result.title())).append("</h3>");
    if (!result.problem().isEmpty()) {
      html.append("<div class=\"il-grade-test il-grade-fail\">");
      html.append(tag("pre", "", result.problem())).append("</div>");
    } else {
      boolean drawn = false;
      for (Mark mark : result.marks()) {
        html.append(test(mark, !drawn));
        drawn |= !mark.detail().isEmpty();
      }
    }
    result.notes().forEach(note -> html.append(tag("p", "il-grade-note", note)));
    return html.append("</div>").toString();
  }

  private static String test(Mark mark, boolean open) {
    StringBuilder html = new StringBuilder("<div class=\"il-grade-test ");
    html.append(mark.passed() ? "il-grade-pass\">" : "il-grade-fail\">");
    String sign = mark.passed() ? "✓" : "✗";
    html.append(
        tag(
            "b",
            "",
            "%s %d/%d  %s".formatted(sign, mark.score(), mark.points(), TextReport.title(mark))));
    if (!mark.reason().isEmpty()) {
      html.append(tag("p", "", mark.reason()));
    }
    if (!mark.detail().isEmpty()) {
      String picture = mark.html().isEmpty() ? tag("pre", "", mark.detail()) : mark.html();
      html.append(folded("The picture", picture, open));
    }
    return html.append("</div>").toString();
  }

  private static String folded(String summary, String html, boolean open) {
    return "<details%s><summary>%s</summary>%s</details>"
        .formatted(open ? " open" : "", summary, html);
  }

  private static String tag(String name, String classes, String text) {
    String attribute = classes.isEmpty() ? "" : " class=\"" + classes + "\"";
    return "<" + name + attribute + ">" + markup(text) + "</" + name + ">";
  }
}
