package interleave.view;

import static interleave.internal.Markup.badge;

import interleave.explore.Outcomes;
import interleave.explore.Trace;
import interleave.internal.model.Words;
import java.util.Map;

/** The table of every way in which a scenario can end. */
final class OutcomesView {
  private OutcomesView() {}

  static String html(Outcomes outcomes) {
    Folds folds = new Folds();
    StringBuilder rows = new StringBuilder();
    for (Map.Entry<String, Trace> run : outcomes.runs().entrySet()) {
      Trace trace = run.getValue();
      String fold = folds.stepper("Step through", trace);
      rows.append("<tr class=\"il-ending\">")
          .append(Html.text("td", trace.violated() ? "il-name il-crash" : "il-name", run.getKey()))
          .append("<td>" + Html.text("code", "il-schedule", trace.schedule().toString()))
          .append("</td></tr>")
          .append(
              fold.isEmpty()
                  ? ""
                  : "<tr class=\"il-fold\"><td colspan=\"2\">" + fold + "</td></tr>");
    }
    String count = Words.count(outcomes.runs().size(), "outcome");
    return Html.head(
            outcomes.complete() ? badge("play", count) : badge("open", count + " so far"),
            outcomes.title())
        + Html.sentence(outcomes.sentence())
        + Html.notes(outcomes.notes())
        + Stepper.animate(
            "<table class=\"il-outcomes\"><thead><tr><th>Outcome</th><th>A shortest schedule</th>"
                + "</tr></thead><tbody>"
                + rows
                + "</tbody></table>"
                + folds.note());
  }
}
