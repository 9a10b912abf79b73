package interleave.view;

import static interleave.internal.Markup.badge;
import static interleave.internal.Markup.escape;

import interleave.internal.Names;
import interleave.proof.Algorithm;
import interleave.proof.InvariantCheck;
import interleave.proof.InvariantCheck.Counterexample;
import interleave.proof.InvariantCheck.State;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Draws the verdict on an invariant: the three obligations, and a state before and after a step.
 */
final class InvariantView {

  private InvariantView() {}

  static String html(Algorithm algorithm) {
    return Html.style("source.css")
        + "<pre class=\"il-code\">"
        + String.join("\n", JavaText.highlight(algorithm.toString()))
        + "</pre>";
  }

  static String html(InvariantCheck check) {
    return Html.style("source.css")
        + Html.style("stage.css")
        + Html.style("invariant.css")
        + Html.head(badge(check.holds() ? "pass" : "fail", check.verdict()), check.size())
        + "<p class=\"il-duties\">"
        + duty(check.holdsAtStart(), "true at the start", "false at the start")
        + duty(check.preserved(), "kept by every step", "not kept by every step")
        + duty(check.impliesGoal(), "implies the goal", "does not imply the goal")
        + "</p>"
        + Html.sentence(check.sentence())
        + check.counterexample().map(found -> picture(check, found)).orElse("");
  }

  private static String duty(boolean met, String yes, String no) {
    return Html.text("span", met ? "il-pass" : "il-fail", met ? yes : no) + " ";
  }

  private static String picture(InvariantCheck check, Counterexample found) {
    List<String> code = check.algorithm().lines();
    int thread = found.thread().orElse(-1);
    int line = thread < 0 ? 0 : found.state().lines().get(thread);
    String where = found.reachable() ? "A reachable state" : "An unreachable state";
    StringBuilder html = new StringBuilder("<div class=\"il-induction\">");
    html.append(panel(where, status(check, found), code, found.state(), found.state(), line));
    if (thread >= 0) {
      html.append("<div class=\"il-one-step\"><span>" + chip(thread) + " runs line " + line)
          .append("</span><span class=\"il-onward\" aria-hidden=\"true\">→</span>")
          .append(found.fault().map(f -> Html.text("span", "il-thrown", "and " + f)).orElse(""))
          .append("</div>");
    }
    String status = badge("fail", found.fault().isPresent() ? "out of range" : "claim is false");
    found
        .after()
        .ifPresent(
            next -> html.append(panel("After the step", status, code, next, found.state(), 0)));
    html.append("</div>");
    String legend =
        "A letter marks the line that its thread runs next. A is thread 0, B is thread 1"
            + (found.state().lines().size() > 2 ? ", and so on." : ".")
            + (thread < 0 ? "" : " What the step changes is amber.");
    return Html.ifStyled(html + Html.note(legend))
        + Html.ifUnstyled("<pre>" + escape(found.toString()) + "</pre>")
        + (found.schedule().isEmpty() ? "" : run(found))
        + "<p class=\"il-note\">Goal: <code>"
        + escape(check.algorithm().goal())
        + "</code></p>";
  }

  private static String status(InvariantCheck check, Counterexample found) {
    boolean steps = found.thread().isPresent();
    return switch (check.verdict()) {
      case "broken" -> steps ? "" : badge("fail", "goal is false");
      case "too-weak" -> badge("pass", "claim holds") + " " + badge("fail", "goal is false");
      default -> steps ? badge("pass", "claim holds") : badge("fail", "claim is false");
    };
  }

  private static String panel(
      String title, String status, List<String> code, State state, State before, int running) {
    StringBuilder html = new StringBuilder("<div class=\"il-moment\"><div class=\"il-about\">");
    html.append("<strong>" + escape(title) + "</strong><span>" + status + "</span></div>")
        .append("<pre class=\"il-lines\" style=\"--il-threads:" + state.lines().size() + "\">");
    for (int line = 1; line <= code.size(); line++) {
      StringBuilder markers = new StringBuilder();
      boolean arrived = false;
      for (int thread = 0; thread < state.lines().size(); thread++) {
        if (state.lines().get(thread) == line) {
          markers.append(chip(thread));
          arrived |= before.lines().get(thread) != line;
        }
      }
      String look = line == running ? "il-ran" : arrived ? "il-changed" : "";
      html.append("<span data-line=\"" + line + "\" class=\"" + look + "\">")
          .append("<span class=\"il-markers\">" + markers + "</span><code>")
          .append(String.join("", JavaText.highlight(code.get(line - 1))))
          .append("</code></span>");
    }
    html.append("</pre><div class=\"il-values\">");
    for (Map.Entry<String, String> variable : state.values().entrySet()) {
      boolean same = variable.getValue().equals(before.values().get(variable.getKey()));
      html.append(
          Html.text(
              "span",
              same ? "il-cell" : "il-cell il-changed",
              variable.getKey() + " = " + variable.getValue()));
    }
    return html.append("</div></div>").toString();
  }

  /** The run to a reachable state, a row for each step. */
  private static String run(Counterexample found) {
    StringBuilder html = new StringBuilder("<details><summary>Schedule: <code>");
    html.append(found.schedule().stream().map(Names::thread).collect(Collectors.joining(" ")))
        .append("</code></summary><div class=\"il-scroll\"><table><thead><tr><th>Step</th>");
    State start = found.run().get(0);
    Names.threads(start.lines().size()).forEach(name -> html.append("<th>" + name + " at</th>"));
    start.values().keySet().forEach(name -> html.append("<th>" + escape(name) + "</th>"));
    html.append("</tr></thead><tbody>");
    for (int i = 0; i < found.run().size(); i++) {
      State state = found.run().get(i);
      State before = found.run().get(Math.max(0, i - 1));
      int mover = i == 0 ? -1 : found.schedule().get(i - 1);
      html.append("<tr><td>")
          .append(
              i == 0 ? "start" : i + ". " + chip(mover) + " runs line " + before.lines().get(mover))
          .append("</td>");
      for (int thread = 0; thread < state.lines().size(); thread++) {
        html.append(cell(state.lines().get(thread), before.lines().get(thread)));
      }
      state.values().forEach((name, value) -> html.append(cell(value, before.values().get(name))));
      html.append("</tr>");
    }
    return html.append("</tbody></table></div></details>").toString();
  }

  private static String cell(Object value, @Nullable Object before) {
    return Html.text("td", value.equals(before) ? "" : "il-changed", value.toString());
  }

  private static String chip(int thread) {
    return Html.text("span", "il-chip il-hue" + thread % Sketch.HUES, Names.thread(thread));
  }
}
