package interleave.internal.grading.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;

/** The files that a Markdown text links to or embeds. */
public final class Links {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?i)\\s(?:src|href)\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|([^\\s>]+))");
  private static final Pattern WITH_SPACES =
      Pattern.compile("\\]\\(([^()<>\"\\n]+ [^()<>\"\\n]+)\\)");
  private static final Map<String, String> IMAGES =
      Map.of(
          "png", "image/png",
          "jpg", "image/jpeg",
          "jpeg", "image/jpeg",
          "gif", "image/gif",
          "svg", "image/svg+xml",
          "webp", "image/webp",
          "avif", "image/avif",
          "bmp", "image/bmp");

  private Links() {}

  /** A relative path as a link's destination. */
  public static String destination(Path relative) {
    return URLEncoder.encode(relative.toString(), UTF_8)
        .replace("+", "%20")
        .replaceAll("%2F|%5C", "/");
  }

  /** Parses a text that lies in {@code folder}. */
  public static Node parse(String markdown, Path folder) {
    return Parser.builder()
        .extensions(List.of(TablesExtension.create()))
        .build()
        .parse(bracketed(markdown, folder));
  }

  /** Markdown wants a file name with spaces in angle brackets, which people leave out. */
  public static String bracketed(String markdown, Path folder) {
    return WITH_SPACES
        .matcher(markdown)
        .replaceAll(
            link ->
                file(link.group(1), folder).filter(Files::isRegularFile).isPresent()
                    ? "](<$1>)"
                    : "$0");
  }

  /** The destinations of all links and images, those in HTML included. */
  public static Set<String> in(String markdown, Path folder) {
    Set<String> found = new LinkedHashSet<>();
    parse(markdown, folder)
        .accept(
            new AbstractVisitor() {
              @Override
              public void visit(Link link) {
                found.add(link.getDestination());
                visitChildren(link);
              }

              @Override
              public void visit(Image image) {
                found.add(image.getDestination());
              }

              @Override
              public void visit(HtmlInline html) {
                found.addAll(inHtml(html.getLiteral()));
              }

              @Override
              public void visit(HtmlBlock html) {
                found.addAll(inHtml(html.getLiteral()));
              }
            });
    return found;
  }

  /** The values of the src and href attributes outside comments. */
  public static Set<String> inHtml(String html) {
    Set<String> found = new LinkedHashSet<>();
    Matcher attribute = ATTRIBUTE.matcher(html.replaceAll("(?s)<!--.*?-->", ""));
    while (attribute.find()) {
      found.add(attribute.group(attribute.start(1) >= 0 ? 1 : attribute.start(2) >= 0 ? 2 : 3));
    }
    return found;
  }

  /** The file that a destination names, which need not exist. A URL or an anchor names none. */
  public static Optional<Path> file(String destination, Path folder) {
    String path = destination.replaceFirst("(?s)[#?].*", "").replace('\\', '/');
    if (path.isEmpty() || path.matches("(?s)([a-zA-Z][a-zA-Z0-9+.-]+:|//).*")) {
      return Optional.empty();
    }
    // In a path, a plus is a plus, and so is a per cent sign that starts no escape.
    String escaped = path.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
    try {
      return Optional.of(folder.resolve(URLDecoder.decode(escaped, UTF_8)).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The media type, if this is the name of a picture that browsers show. */
  public static Optional<String> imageType(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Optional.ofNullable(IMAGES.get(name.substring(name.lastIndexOf('.') + 1)));
  }
}
