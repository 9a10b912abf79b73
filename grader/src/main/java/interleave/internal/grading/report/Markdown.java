package interleave.internal.grading.report;

import interleave.view.Viewable;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** A statement or a hint, which a notebook shows formatted. */
public record Markdown(String text) implements Viewable {
  @Override
  public String toHtml() {
    List<Extension> tables = List.of(TablesExtension.create());
    HtmlRenderer renderer = HtmlRenderer.builder().extensions(tables).escapeHtml(true).build();
    return renderer.render(Parser.builder().extensions(tables).build().parse(text));
  }

  @Override
  public String toString() {
    return text;
  }
}
