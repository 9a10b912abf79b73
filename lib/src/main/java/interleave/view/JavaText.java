package interleave.view;

import static interleave.internal.Markup.escape;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Just enough of Java's syntax to colour formatted source and to find a class's members. */
final class JavaText {
  /** A field, method, constructor or nested type, with the comments above it. */
  record Member(String name, String text) {}

  private static final String COMMENT = "//[^\\n]*|/\\*.*?\\*/";
  private static final String STRING =
      "\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\\\n])*+\"|'(?:\\\\.|[^'\\\\\\n])++'";
  private static final String KEYWORDS =
      "abstract assert boolean break byte case catch char class continue default do double else"
          + " enum extends false final finally float for if implements import instanceof int"
          + " interface long new null package private protected public record return short static"
          + " super switch synchronized this throw throws true try var void volatile while yield";

  private static final List<String> KINDS =
      List.of("comment", "string", "keyword", "literal", "annotation");
  private static final Pattern TOKEN =
      Pattern.compile(
          "(%s)|(%s)|\\b(%s)\\b|\\b(\\d[\\w.]*)|(@\\w+)"
              .formatted(COMMENT, STRING, KEYWORDS.replace(' ', '|')),
          Pattern.DOTALL);
  private static final Pattern INERT = Pattern.compile(COMMENT + "|" + STRING, Pattern.DOTALL);
  private static final Pattern ANNOTATION = Pattern.compile("@\\w+(\\([^)]*\\))?");
  private static final Pattern NAME =
      Pattern.compile("\\b(?:class|interface|enum|record)\\s+(\\w+)|(\\w+)\\s*[(=;]");

  private JavaText() {}

  /** Each line as HTML. */
  static List<String> highlight(String code) {
    StringBuilder html = new StringBuilder();
    int done = 0;
    for (Matcher token = TOKEN.matcher(code); token.find(); done = token.end()) {
      int group = 1;
      while (token.group(group) == null) {
        group++;
      }
      String open = "<span class=\"il-" + KINDS.get(group - 1) + "\">";
      html.append(escape(code.substring(done, token.start())))
          .append(open)
          .append(escape(token.group()).replace("\n", "</span>\n" + open))
          .append("</span>");
    }
    return html.append(escape(code.substring(done))).toString().lines().toList();
  }

  /** The file without its package, its imports and what only the linter reads. */
  static String withoutHeader(String file) {
    return file.replace("\r\n", "\n")
        .replaceAll("(?m)^((package|import) .*;| *@SuppressWarnings\\(.*)\\n", "")
        .strip();
  }

  static String withoutJavadoc(String code) {
    return code.replaceAll("(?ms)^ */\\*\\*.*?\\*/\\n", "");
  }

  /** The members of the one type in {@code code}, moved to the left margin. */
  static List<Member> members(String code) {
    String bare = INERT.matcher(code).replaceAll(inert -> " ".repeat(inert.group().length()));
    List<Member> members = new ArrayList<>();
    int from = bare.indexOf('{') + 1;
    int depth = 0;
    for (int i = from; i < bare.length() && depth >= 0; i++) {
      char c = bare.charAt(i);
      depth += c == '{' || c == '(' ? 1 : c == '}' || c == ')' ? -1 : 0;
      int lineEnd = bare.indexOf('\n', i);
      if (depth == 0
          && (c == '}' || c == ';')
          && lineEnd > 0
          && bare.substring(i + 1, lineEnd).isBlank()) {
        Matcher name =
            NAME.matcher(ANNOTATION.matcher(bare.substring(from, lineEnd)).replaceAll(""));
        if (name.find()) {
          String text = code.substring(from, lineEnd).stripIndent().strip();
          members.add(new Member(name.group(name.group(1) != null ? 1 : 2), text));
        }
        from = lineEnd;
      }
    }
    return members;
  }
}
