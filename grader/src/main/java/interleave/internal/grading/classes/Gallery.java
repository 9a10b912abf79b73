package interleave.internal.grading.classes;

import static java.util.stream.Collectors.joining;

import interleave.history.History;
import interleave.internal.Markup;
import interleave.view.Viewable;
import interleave.view.Views;
import java.util.Map;

/** Named histories, drawn one below another with no verdict. */
public record Gallery(Map<String, History> histories) implements Viewable {
  @Override
  public String toHtml() {
    return histories.entrySet().stream()
        .map(
            each ->
                "<p><b>History %s</b></p>%s"
                    .formatted(Markup.escape(each.getKey()), Views.html(each.getValue())))
        .collect(joining());
  }

  @Override
  public String toString() {
    return histories.entrySet().stream()
        .map(each -> "History " + each.getKey() + "\n" + each.getValue().toString().strip())
        .collect(joining("\n\n"));
  }
}
