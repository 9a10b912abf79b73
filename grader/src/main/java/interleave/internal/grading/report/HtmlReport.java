package interleave.internal.grading.report;

import static interleave.internal.grading.report.Escape.markup;

import interleave.internal.Markup;
import interleave.internal.grading.exercise.Resources;
import interleave.internal.grading.run.Mark;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.sheet.Numbers;
import interleave.view.Views;
import java.util.ArrayList;
import java.util.List;

/** Results with their counterexamples drawn. The first of an exercise is open, the rest folded. */
public final class HtmlReport {
  private static final String STYLE =
      "<style>" + Resources.text(HtmlReport.class, "report.css") + "</style>";

  private HtmlReport() {}

  /** The tone of a score's badge. */
  public static String tone(int score, int max) {
    return score == max ? "pass" : score > 0 ? "part" : "fail";
  }

  /** For a notebook's cell. */
  public static String fragment(Result result) {
    return STYLE + section(result, true);
  }

  /** A page that needs no other file. */
  public static String page(String title, List<String> notes, List<Result> results) {
    return page(title, notes, Standing.of(results), true);
  }

  /** The same with the instructor's marks. Unless {@code hidden}, those tests show only a sum. */
  public static String page(String title, List<String> notes, Standing standing, boolean hidden) {
    StringBuilder top = new StringBuilder(STYLE).append("<div class=\"il-grade\">");
    notes.forEach(note -> top.append(tag("p", "il-grade-note", note)));
    if (standing.results().size() > 1 || !standing.notes().isEmpty()) {
      top.append(tag("h3", "", "Total: " + standing.fraction())).append(table(standing));
      standing.notes().forEach(note -> top.append(tag("p", "il-grade-note", note)));
    }
    List<String> fragments = new ArrayList<>(List.of(top.append("</div>").toString()));
    for (Result result : standing.results()) {
      String section = section(noted(result, standing), hidden);
      fragments.add("<a id=\"" + markup(result.exercise()) + "\"></a>" + section);
    }
    return Views.page(Escape.line(title), fragments);
  }

  private static String table(Standing standing) {
    StringBuilder table = new StringBuilder("<table>");
    for (Result result : standing.results()) {
      table.append(
          "<tr><td><a href=\"#%s\">%1$s</a></td><td>%s</td><td>%s/%s</td></tr>"
              .formatted(
                  markup(result.exercise()),
                  markup(result.title()),
                  Numbers.text(standing.score(result)),
                  result.max()));
    }
    standing
        .manual()
        .forEach(
            (part, max) ->
                table.append(
                    "<tr><td>%s</td><td>Marked by the instructor</td><td>%s/%s</td></tr>"
                        .formatted(
                            markup(part),
                            Numbers.text(standing.manualScore(part)),
                            Numbers.text(max))));
    return table.append("</table>").toString();
  }

  private static Result noted(Result result, Standing standing) {
    String score = Numbers.text(standing.score(result));
    return score.equals(String.valueOf(result.score()))
        ? result
        : result.withNote("The instructor changed this score to " + score + ".");
  }

  private static String section(Result result, boolean hidden) {
    StringBuilder html = new StringBuilder("<div class=\" il-grade\">");
    String tone = tone(result.score(), result.max());
    html.append("<h3>").append(Markup.badge(tone, result.score() + "/" + result.max()));
    html.append(" ").append(markup(result.title())).append("</h3>");
    Result shown = hidden ? result : Concealment.of(result);
    if (!shown.problem().isEmpty()) {
      html.append("<div class=\"il-grade-test il-grade-fail\">");
      html.append(tag("pre", "", shown.problem())).append("</div>");
    } else {
      boolean drawn = false;
      for (Mark mark : shown.marks()) {
        html.append(test(mark, !drawn));
        drawn |= !mark.detail().isEmpty();
      }
    }
    shown.notes().forEach(note -> html.append(tag("p", "il-grade-note", note)));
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

  static String tag(String name, String classes, String text) {
    String attribute = classes.isEmpty() ? "" : " class=\"" + classes + "\"";
    return "<" + name + attribute + ">" + markup(text) + "</" + name + ">";
  }
}
