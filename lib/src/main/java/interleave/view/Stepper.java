package interleave.view;

import static interleave.internal.Markup.escape;

import interleave.explore.Trace;
import interleave.explore.Trace.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A trace to step through. The steps are plain HTML, so they show without stepper.js too. */
final class Stepper {
  private Stepper() {}

  static String html(Trace trace) {
    if (trace.steps().isEmpty()) {
      return Html.note("The schedule has no steps.");
    }
    String toolbar =
        "<div class=\"il-toolbar\" style=\"display:none\">"
            + Controls.button("start", "Start")
            + Controls.button("back", "← Back")
            + Controls.button("forward", "Forward →")
            + Controls.button("end", "End")
            + "<span class=\"il-position\" aria-live=\"polite\"></span>"
            + Html.text("span", "il-note", "Keys: ← → Home End")
            + "</div>";
    return Controls.frame(
        "il-stepper",
        "Step through the schedule",
        Timeline.of(trace).html()
            + toolbar
            + "<div class=\"il-panes\">"
            + steps(trace)
            + Controls.cells(trace.cells(), trace.initialValues())
            + "</div><p class=\"il-note\">Schedule: "
            + Html.text("code", "il-schedule", trace.schedule().toString())
            + "</p>"
            + Json.element(data(trace))
            + Html.script("controls.js", "stepper.js"));
  }

  private static String steps(Trace trace) {
    StringBuilder rows = new StringBuilder();
    int cycleStart = trace.cycleStart().orElse(Integer.MAX_VALUE);
    for (int i = 0; i < trace.steps().size(); i++) {
      Step step = trace.steps().get(i);
      if (i == cycleStart) {
        rows.append(
            "<tr class=\"il-again\"><td colspan=\"4\">↻ and then, again and again:</td></tr>");
      }
      String returned =
          step.returned()
              .map(
                  r ->
                      "; "
                          + Html.text(
                              "strong", "il-result", r.equals("void") ? "returns" : "gives " + r))
              .orElse("");
      rows.append(i >= cycleStart ? "<tr class=\"il-row il-again\">" : "<tr class=\"il-row\">")
          .append(Html.text("td", "il-numeric", Integer.toString(i + 1)))
          .append(Html.text("td", "il-who", trace.threads().get(step.thread())))
          .append(Html.text("td", "il-name", step.call()))
          .append("<td>" + escape(step.action()) + returned + "</td></tr>");
    }
    return "<div class=\"il-pane il-steps\"><table><thead><tr><th class=\"il-numeric\">Step</th>"
        + "<th>Thread</th><th>Call</th><th>Access</th></tr></thead><tbody>"
        + rows
        + "</tbody></table></div>";
  }

  /** Each step carries only the values that it changes: a trace may be long and its cells many. */
  private static Map<String, ?> data(Trace trace) {
    List<Map<String, ?>> steps = new ArrayList<>();
    List<String> before = trace.initialValues();
    for (Step step : trace.steps()) {
      List<List<?>> changes = new ArrayList<>();
      for (int cell = 0; cell < before.size(); cell++) {
        if (!before.get(cell).equals(step.values().get(cell))) {
          changes.add(List.of(cell, step.values().get(cell)));
        }
      }
      steps.add(Map.of("cell", step.cell(), "changes", changes));
      before = step.values();
    }
    return Map.of(
        "initial", trace.initialValues(), "steps", steps, "cycle", trace.cycleStart().orElse(-1));
  }
}
