package interleave.internal.grading.own;

import static interleave.internal.Markup.escape;

import interleave.internal.Markup;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Links;
import interleave.internal.grading.exercise.Resources;
import interleave.internal.grading.report.Escape;
import interleave.internal.grading.report.HtmlReport;
import interleave.view.Viewable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Progress as a table, with links that lead from the notebook that shows it. */
public record ProgressView(Progress progress) implements Viewable {
  private static final String NOT_STARTED = "not started";

  @Override
  public String toHtml() {
    StringBuilder html = new StringBuilder("<style>");
    html.append(Resources.text(ProgressView.class, "progress.css"));
    html.append("</style><div class=\"il-progress\"><h3>").append(progress.total()).append("</h3>");
    html.append(
        "<div class=\"il-progress-bar\"><div style=\"width: %d%%\"></div></div>"
            .formatted(100L * progress.score() / Math.max(1, progress.max())));
    html.append("<table><thead><tr><th>Notebook</th><th>Exercise</th><th>Difficulty</th>");
    html.append("<th>Score</th><th>Your answer</th></tr></thead><tbody>");
    progress.rows().forEach(row -> html.append(row(row)));
    html.append("</tbody></table>");
    progress.notes().forEach(note -> html.append("<p>").append(escape(note)).append("</p>"));
    return html.append("</div>").toString();
  }

  private static String row(Progress.Row row) {
    Exercise exercise = row.exercise();
    Draft answer = row.answer();
    String score = row.score() + "/" + row.max();
    String tone = HtmlReport.tone(row.score(), row.max());
    return "<tr><td>%s</td><td title=\"%s\">%s</td><td>%s</td><td>%s</td><td>%s</td></tr>"
        .formatted(
            link(exercise.notebook(), row.lesson()),
            escape(exercise.title()),
            link(exercise.name(), row.lesson()),
            exercise.difficulty(),
            answer == null ? faint(score) : Markup.badge(tone, score),
            answer == null
                ? faint(NOT_STARTED)
                : link(
                    answer.where().replaceFirst("(?s)(^cell \\d+ of )?.*/", "$1"), answer.file()));
  }

  private static String faint(String text) {
    return "<span class=\"il-progress-faint\">" + text + "</span>";
  }

  /** A kernel runs in its notebook's folder. */
  private static String link(String text, @Nullable Path file) {
    Path here = Workspace.real(Path.of(""));
    if (file == null || !file.startsWith(here.getRoot())) {
      return escape(text);
    }
    String path = Links.destination(here.relativize(Workspace.real(file)));
    return "<a href=\"%s\">%s</a>".formatted(path, escape(text));
  }

  @Override
  public String toString() {
    List<String> lines = new ArrayList<>();
    for (Progress.Row row : progress.rows()) {
      Exercise exercise = row.exercise();
      Draft answer = row.answer();
      lines.add(
          "%-4s %-32s %-6s %3d/%-3d %s"
              .formatted(
                  exercise.notebook(),
                  exercise.name(),
                  exercise.difficulty(),
                  row.score(),
                  row.max(),
                  answer == null ? NOT_STARTED : answer.where()));
    }
    lines.add("Total: " + progress.total());
    lines.addAll(progress.notes());
    return String.join("\n", lines.stream().map(Escape::line).toList());
  }
}
