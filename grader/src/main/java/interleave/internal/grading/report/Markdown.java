package interleave.internal.grading.report;

import interleave.internal.grading.exercise.Links;
import interleave.view.Viewable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * A statement or a hint, which a notebook shows formatted. The notebook lies elsewhere, so figures
 * are embedded, and links are made to start from the notebook's folder.
 *
 * @param folder where the text's relative links start
 */
public record Markdown(String text, Path folder) implements Viewable {
  /** A text that belongs to no file. */
  public Markdown(String text) {
    this(text, Path.of(""));
  }

  /** A block of code, in a fence that nothing in it can close. */
  public static String fenced(String language, String code) {
    String fence = "```";
    while (code.contains(fence)) {
      fence += "`";
    }
    return fence + language + "\n" + code + "\n" + fence;
  }

  @Override
  public String toHtml() {
    Node document = Links.parse(text, folder);
    document.accept(new Relocation());
    return HtmlRenderer.builder()
        .extensions(List.of(TablesExtension.create()))
        .escapeHtml(true)
        .build()
        .render(document);
  }

  @Override
  public String toString() {
    return text;
  }

  private final class Relocation extends AbstractVisitor {
    @Override
    public void visit(Image image) {
      Optional<Path> file = Links.file(image.getDestination(), folder);
      Optional<String> type = file.flatMap(Links::imageType);
      if (type.isPresent()) {
        try {
          String bytes = Base64.getEncoder().encodeToString(Files.readAllBytes(file.orElseThrow()));
          image.setDestination("data:" + type.get() + ";base64," + bytes);
        } catch (IOException e) {
          image.insertBefore(new Text("[The figure " + image.getDestination() + " is missing.]"));
          image.unlink();
        }
      }
    }

    @Override
    public void visit(Link link) {
      // A kernel runs in its notebook's folder.
      Path here = Path.of("").toAbsolutePath();
      String anchor = link.getDestination().replaceFirst("^[^#]*", "");
      Links.file(link.getDestination(), folder.toAbsolutePath())
          .filter(file -> file.startsWith(here.getRoot()))
          .map(file -> Links.destination(here.relativize(file)))
          .ifPresent(path -> link.setDestination(path + anchor));
      visitChildren(link);
    }

    @Override
    public void visit(HtmlInline html) {
      showImages(html, html.getLiteral());
    }

    @Override
    public void visit(HtmlBlock html) {
      showImages(html, html.getLiteral());
    }

    /** HTML is shown as text, unless it is only pictures and the tags that centre them. */
    private void showImages(Node node, String html) {
      if (html.matches("(?i)(\\s*</?(img|p|div|center|figure)\\b[^<>]*>)+\\s*")
          && !Links.inHtml(html).isEmpty()) {
        for (String source : Links.inHtml(html)) {
          Image image = new Image(source, null);
          node.insertBefore(image);
          visit(image);
        }
        node.unlink();
      }
    }
  }
}
