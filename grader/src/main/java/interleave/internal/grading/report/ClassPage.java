package interleave.internal.grading.report;

import static interleave.internal.grading.report.Escape.markup;
import static interleave.internal.grading.report.HtmlReport.tag;

import interleave.internal.Markup;
import interleave.internal.Names;
import interleave.internal.grading.exercise.Resources;
import interleave.internal.grading.report.Tally.Failure;
import interleave.internal.grading.run.Mark;
import interleave.internal.grading.run.Mark.Status;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.sheet.Numbers;
import interleave.view.Charts;
import interleave.view.Views;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How a class did, to show in a lecture. It names nobody. */
public final class ClassPage {
  private static final int MOST_FAILURES = 10;

  private final List<Standing> standings;
  private final boolean hidden;

  /** {@code hidden} is whether hidden scenarios are shown. */
  public ClassPage(List<Standing> standings, boolean hidden) {
    this.standings = standings;
    this.hidden = hidden;
  }

  /** A page that needs no other file. The warnings come first. */
  public String html(List<String> warnings, Tally tally) {
    List<String> parts = new ArrayList<>();
    parts.add("<style>" + Resources.text(ClassPage.class, "class.css") + "</style>");
    if (!warnings.isEmpty()) {
      parts.add(tag("p", "il-class-warning", String.join("\n", warnings)));
    }
    if (standings.isEmpty()) {
      parts.add(tag("p", "", "No submission was graded."));
    } else {
      parts.add(summary());
      parts.add(chart());
      parts.add(failures(tally.failures(standings.get(0).results(), hidden)));
      parts.add(passRates());
    }
    return Views.page("How the class did", parts);
  }

  private String summary() {
    double[] totals =
        standings.stream().mapToDouble(s -> s.total().doubleValue()).sorted().toArray();
    double median = (totals[(totals.length - 1) / 2] + totals[totals.length / 2]) / 2;
    double mean =
        standings.stream().mapToDouble(s -> s.total().doubleValue()).sum() / totals.length;
    long full = standings.stream().filter(s -> s.total().compareTo(s.max()) >= 0).count();
    String outOf = ", out of " + Numbers.text(standings.get(0).max());
    return "<div class=\"il-class-figures\">"
        + figure(String.valueOf(totals.length), "graded")
        + figure(tenths(median), "median" + outOf)
        + figure(tenths(mean), "mean" + outOf)
        + figure(String.valueOf(full), "with full marks")
        + "</div>";
  }

  private static String figure(String number, String what) {
    return "<div>" + tag("b", "", number) + markup(what) + "</div>";
  }

  private String chart() {
    Map<String, Integer> bands = new LinkedHashMap<>();
    for (int band = 0; band <= 10; band++) {
      bands.put(band(band), 0);
    }
    for (Standing standing : standings) {
      int band =
          standing.total().scaleByPowerOfTen(1).divideToIntegralValue(standing.max()).intValue();
      bands.merge(band(Math.min(10, band)), 1, Integer::sum);
    }
    try {
      return Views.html(Charts.bar("Total scores", "Percent of the points", "Students", bands));
    } catch (RuntimeException noFonts) { // A server may have none, and the rest is still of use.
      StringBuilder table = new StringBuilder("<table class=\"il-class-rates\">");
      bands.forEach((band, count) -> table.append(rate(band + "%", count, standings.size())));
      return table.append("</table>").toString();
    }
  }

  private static String band(int tenth) {
    return tenth == 10 ? "100" : tenth * 10 + "–" + (tenth * 10 + 9);
  }

  private String failures(List<Failure> failures) {
    StringBuilder html = new StringBuilder(tag("h2", "", "The commonest failures"));
    html.append(
        tag(
            "p",
            "il-note",
            failures.isEmpty()
                ? "No answer failed a test" + (hidden ? "." : " that students have.")
                : "Each shows one answer's counterexample and code, without comments."));
    for (Failure failure : failures.stream().limit(MOST_FAILURES).toList()) {
      Mark example = failure.example();
      List<String> others =
          new ArrayList<>(failure.tests().stream().map(TextReport::title).toList());
      others.remove(TextReport.title(example));
      html.append("<details class=\"il-class-failure\"")
          .append(failure.equals(failures.get(0)) ? " open>" : ">")
          .append("<summary>")
          .append(
              Markup.badge(
                  "fail", failure.students() + " of " + attempts(failure.exercise()).size()))
          .append(" " + tag("b", "", failure.exercise()) + " " + markup(TextReport.title(example)))
          .append("</summary>")
          .append(tag("p", "il-class-reason", example.reason()))
          .append(picture(example));
      if (!others.isEmpty()) {
        html.append(tag("p", "il-note", "The same answers fail: " + Names.and(others) + "."));
      }
      html.append("</details>");
    }
    return html.toString();
  }

  /** Without the comments in its source, which is where students write their names. */
  private static String picture(Mark mark) {
    if (mark.html().isEmpty()) {
      return mark.detail().isEmpty()
          ? ""
          : tag("pre", "", mark.detail().replaceAll("//.*|/\\*.*?\\*/", ""));
    }
    return mark.html().replaceAll("<span class=\"il-comment\">[^<]*</span>", "");
  }

  private String passRates() {
    StringBuilder html = new StringBuilder(tag("h2", "", "Pass rates"));
    html.append(tag("p", "il-note", "Of the answers that were worked on."));
    html.append("<table class=\"il-class-rates\">");
    for (Result exercise : standings.get(0).results()) {
      List<Result> attempts = attempts(exercise.exercise());
      html.append("<tr><th colspan=\"4\">" + markup(exercise.exercise() + ": " + exercise.title()))
          .append(tag("div", "il-note", counts(attempts)) + "</th></tr>");
      for (int i = 0; i < exercise.marks().size() && !attempts.isEmpty(); i++) {
        int test = i;
        // A test that passed, but counts only together with another, did pass.
        long passed =
            attempts.stream()
                .map(result -> result.marks().get(test).status())
                .filter(status -> status == Status.PASSED || status == Status.BLOCKED)
                .count();
        if (hidden || !exercise.marks().get(i).hidden()) {
          html.append(rate(TextReport.title(exercise.marks().get(i)), passed, attempts.size()));
        }
      }
    }
    return html.append("</table>").toString();
  }

  private String counts(List<Result> attempts) {
    long full = attempts.stream().filter(result -> result.score() == result.max()).count();
    long unrun = attempts.stream().filter(result -> !result.problem().isEmpty()).count();
    return "%s of %s worked on it, %s with full marks"
            .formatted(attempts.size(), standings.size(), full)
        + (unrun == 0 ? "" : ", " + unrun + " stopped by the compiler, a rule or a limit");
  }

  private static String rate(String title, long count, int of) {
    long percent = Math.round(100.0 * count / of);
    return """
    <tr><td>%1$s</td><td><div class="il-class-bar"><div style="width:%2$s%%"></div></div></td>
    <td class="il-numeric">%2$s%%</td><td class="il-numeric">%3$s/%4$s</td></tr>
    """
        .formatted(markup(title), percent, count, of);
  }

  private List<Result> attempts(String exercise) {
    return standings.stream()
        .flatMap(standing -> standing.results().stream())
        .filter(result -> result.exercise().equals(exercise) && Losses.attempted(result))
        .toList();
  }

  private static String tenths(double number) {
    return Numbers.text(BigDecimal.valueOf(Math.round(number * 10), 1));
  }
}
