package interleave.internal.grading.own;

import interleave.internal.Markup;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.exercise.Starter;
import interleave.internal.grading.report.Markdown;
import interleave.view.Viewable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** The reference solution with its explanation, and the other solutions folded below. */
public final class WorkedSolution implements Viewable {
  private final Markdown main;
  private final Map<String, Markdown> others = new LinkedHashMap<>();

  private WorkedSolution(Exercise exercise) {
    String text =
        "### A solution: %s\n\n%s\n\n%s"
            .formatted(exercise.title(), exercise.explanation().strip(), code(exercise.solution()));
    main = new Markdown(text, exercise.solution().resolveSibling(""));
    for (Path other : exercise.otherSolutions()) {
      String name = other.getFileName().toString().replace(".java", "");
      others.put("Another solution: " + name, new Markdown(code(other)));
    }
  }

  public static Viewable of(Exercise exercise) {
    return Files.exists(exercise.solution())
        ? new WorkedSolution(exercise)
        : new Markdown(
            "There are no solutions in this copy of the course. `Homework.hint(\"%s\")` gives hints."
                .formatted(exercise.name()));
  }

  private static String code(Path file) {
    return Markdown.fenced("java", Starter.withoutHeader(SourceFile.read(file)));
  }

  @Override
  public String toHtml() {
    StringBuilder html = new StringBuilder(main.toHtml());
    others.forEach(
        (title, code) ->
            html.append(
                "<details><summary style=\"cursor: pointer\">%s</summary>%s</details>"
                    .formatted(Markup.escape(title), code.toHtml())));
    return html.toString();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(main.text());
    others.forEach((title, code) -> text.append("\n\n").append(title).append("\n\n").append(code));
    return text.toString();
  }
}
