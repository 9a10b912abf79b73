package interleave.history;

import interleave.history.Tokens.Mismatch;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes LaTeX, Markdown, bullets and numbering off a line. It drops only what it knows to be
 * layout, so whatever else is there reaches the reader.
 */
final class Markup {
  /**
   * @param text the events, with {@code =} for each arrow, and any comment
   * @param number the 3 of {@code 3.} or the b of {@code (b)}
   * @param titled whether the line starts with a history's name, as in {@code H =}
   */
  record Line(String text, @Nullable String number, boolean titled) {}

  private record Rule(Pattern pattern, String replacement) {
    Rule(String regex, String replacement) {
      this(Pattern.compile(regex), replacement);
    }

    String apply(String text) {
      return pattern.matcher(text).replaceAll(replacement);
    }
  }

  /** Some patterns below take quadratic time, and nobody typesets a longer line. */
  private static final int LONGEST = 10_000;

  private static final int DEEPEST = 6;

  /** Stands in for a quoted string, in which nothing is markup. */
  private static final String HOLE = "\0";

  private static final Pattern STRING_OR_COMMENT =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}])(?:[\"“”„](?:\\\\.|[^\"“”„\\\\])*+[\"“”]|['‘’‚](?:\\\\.|[^'‘’‚\\\\])*+['‘’])"
              + "|(?<comment>(?:#|//|(?<!\\S)%).*)");

  /** These nest, so they are applied from the inside out. */
  private static final List<Rule> GROUPS =
      List.of(
          new Rule(
              "\\\\(?:text(?:tt|it|bf|sf|sc|rm)?|math(?:tt|it|bf|sf|rm)|emph|mbox|operatorname)\\{([^{}]*)}",
              "$1"),
          new Rule("\\{\\\\(?:tt|it|bf|sf|sc|rm|em) ([^{}]*)}", "$1"),
          new Rule("_\\{(\\w+)}", "_$1"),
          new Rule("\\{([:.,])}", "$1"),
          new Rule("(?<![\\w*])\\*\\*?([^*\\s][^*]*)\\*\\*?(?![\\w*])", "$1"));

  private static final List<Rule> LAYOUT =
      List.of(
          new Rule("\\\\\\\\(?:\\[\\d+\\w\\w])?", " ; "),
          new Rule("\\\\verb([|!+])(.*?)\\1", "$2"),
          new Rule("\\\\begin\\{(?:tabular|array)}\\{[lcr| ]*}", " "),
          new Rule(
              "\\\\(?:begin|end)\\{(?:tabular|array|itemize|enumerate|description|center|quote"
                  + "|verbatim|lstlisting|align|aligned|gather|equation|displaymath)\\*?}",
              " "),
          new Rule("\\\\item\\[([^\\]]*)]", "$1 "),
          new Rule("\\\\(?:langle|textlangle|textless)(?![a-zA-Z])", "<"),
          new Rule("\\\\(?:rangle|textrangle|textgreater)(?![a-zA-Z])", ">"),
          new Rule("\\\\(?:to|mapsto|(?:long)?rightarrow|Rightarrow)(?![a-zA-Z])", "→"),
          new Rule("\\\\(?:bot|perp)(?![a-zA-Z])", "⊥"),
          new Rule("\\\\colon(?![a-zA-Z])", ":"),
          new Rule("\\\\cdot(?![a-zA-Z])", "·"),
          new Rule(
              "\\\\(?:item|left|right|[bB]ig[lr]?|q?quad|hline|(?:top|mid|bottom)rule|noindent)(?![a-zA-Z])",
              " "),
          new Rule("\\\\[,;: \\[\\]]|&|(?<!~)~(?!~)", " "),
          new Rule("\\\\[()!]|[$`]|\\{}(?=\\s*\\w)", ""),
          new Rule("\\\\_", "_"),
          new Rule("^\\s*+(?:>\\s*+)*+(?:[-*+·]\\s++|•)?+\\s*+", ""),
          new Rule("·", ";"));

  private static final List<Rule> ARROWS =
      List.of(
          new Rule("(?<!-)--?>|(?<!=)==?>|[→⇒⟶⟹↦➔➝]|(?<=\\s)==(?=\\s)", " = "),
          new Rule("(?<=\\))\\s*/", " = "),
          new Rule("(?<=\\s)-(?=\\s++\\D)", ":"));

  private static final Pattern NUMBER =
      Pattern.compile(
          "(?:\\(?(?:\\d{1,18}|[a-z]|[ivx]{2,4})\\)|\\[\\d{1,18}]|\\d{1,18}(?:\\.(?!\\d)|:?(?=\\s*+<))"
              + "|[Ss]tep \\d{1,18}[:.]?)\\s*+");
  private static final Pattern TITLE =
      Pattern.compile(
          "(?i:history|execution)(?: [\\w']{1,4})?\\s*+(?:[:=]|$)|H[\\w'′₀-₉]{0,3}\\s*+(?:=(?!>)|:(?=\\s*+(?:<|$|\\w++:? [\\w.]++\\()))");

  private Markup() {}

  /** A percent sign starts a comment only in a text that is {@code latex}. */
  static Line strip(String line, boolean latex) {
    if (line.length() > LONGEST || line.contains(HOLE)) {
      return new Line(line, null, false);
    }
    boolean row = Input.trim(line).startsWith("|");
    Deque<String> strings = new ArrayDeque<>();
    String comment = "";
    StringBuilder bare = new StringBuilder();
    Matcher found = STRING_OR_COMMENT.matcher(row ? line.replaceAll("(?<=\\|)\\s*+#", " ") : line);
    while (found.find()) {
      if (found.group("comment") == null) {
        strings.add(found.group());
        found.appendReplacement(bare, HOLE);
      } else if (found.group().startsWith("%") && !latex) {
        throw new Mismatch("A comment starts with #, but there is a %");
      } else {
        comment = found.group().replaceFirst("^%", "#");
        found.appendReplacement(bare, "");
      }
    }
    String text = plain(found.appendTail(bare));
    text = row ? text.replace('|', ' ') : text;
    for (int depth = 0; depth < DEEPEST; depth++) {
      text = apply(GROUPS, text);
    }
    text = apply(LAYOUT, text.replaceFirst("^\\s*+\\\\\\\\", ""));

    String number = null;
    Matcher numbered = NUMBER.matcher(text);
    if (numbered.lookingAt()) {
      number = numbered.group().replaceAll("[Ss]tep|\\W", "");
      text = text.substring(numbered.end());
    }
    Matcher title = TITLE.matcher(text);
    boolean titled = title.lookingAt();
    text = apply(ARROWS, titled ? text.substring(title.end()) : text);
    text =
        Pattern.compile(HOLE)
            .matcher(text)
            .replaceAll(h -> Matcher.quoteReplacement(strings.remove()));
    return new Line(text + comment, number, titled);
  }

  private static String plain(CharSequence text) {
    StringBuilder out = new StringBuilder();
    text.chars()
        .filter(c -> !Tokens.isInvisible((char) c))
        .forEach(c -> out.append(Tokens.plain((char) c)));
    return out.toString();
  }

  private static String apply(List<Rule> rules, String text) {
    String result = text;
    for (Rule rule : rules) {
      result = rule.apply(result);
    }
    return result;
  }
}
