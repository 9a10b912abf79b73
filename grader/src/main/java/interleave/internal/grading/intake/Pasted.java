package interleave.internal.grading.intake;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** Code that a student pasted into a text box or a text file, with words around it. */
final class Pasted {
  private static final Pattern FIRST_CODE =
      Pattern.compile(
          "(?m)^[ \\t]*+(?:import [\\w. *]++;|(?:(?:public|final|abstract|static) ++){0,4}"
              + "(?:class|record|interface|enum) ++\\p{Lu})");

  private static final Set<String> BLOCKS = Set.of("p", "div", "li", "pre", "tr", "h1", "h2", "h3");

  private Pasted() {}

  /** The text of a page, with the line breaks that a browser shows. */
  static String ofHtml(String html) {
    StringBuilder text = new StringBuilder();
    Jsoup.parse(html)
        .body()
        .traverse(
            new NodeVisitor() {
              @Override
              public void head(org.jsoup.nodes.Node node, int depth) {
                if (node instanceof TextNode words) {
                  text.append(words.getWholeText());
                } else if (node.nameIs("br")) {
                  text.append('\n');
                }
                tail(node, depth);
              }

              @Override
              public void tail(org.jsoup.nodes.Node node, int depth) {
                boolean midLine = !text.isEmpty() && text.charAt(text.length() - 1) != '\n';
                if (midLine && BLOCKS.contains(node.normalName())) {
                  text.append('\n');
                }
              }
            });
    return text.toString();
  }

  /** From the first line of code on, without what editors do to spaces and quotes. */
  static String code(String text) {
    String plain = text.replaceAll("\\p{Zs}", " ").replaceAll("[\\u200B-\\u200D\\uFEFF]", "");
    if (plain.indexOf('"') < 0) {
      plain = plain.replaceAll("[“”]", "\"");
    }
    Matcher first = FIRST_CODE.matcher(plain);
    int start = first.find() ? first.start() : 0;
    return plain.substring(0, start).replaceAll("[^\\n]", "") + plain.substring(start);
  }
}
