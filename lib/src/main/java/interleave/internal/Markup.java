package interleave.internal;

/** Puts text into HTML and SVG so that it stays text. */
public final class Markup {
  private Markup() {}

  /** The text as an element's content or a quoted attribute. What XML forbids becomes U+FFFD. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder(text.length() + 16);
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                default -> out.appendCodePoint(allowed(c) ? c : 0xFFFD);
              }
            });
    return out.toString();
  }

  /** A verdict in a pill. Its tone, {@code pass}, {@code fail}, {@code part} or {@code open}. */
  public static String badge(String tone, String text) {
    return "<strong class=\"il-badge il-" + escape(tone) + "\">" + escape(text) + "</strong>";
  }

  private static boolean allowed(int c) {
    if (c < ' ') {
      return c == '\t' || c == '\n' || c == '\r';
    }
    return (c < Character.MIN_SURROGATE || c > Character.MAX_SURROGATE)
        && c != 0xFFFE
        && c != 0xFFFF;
  }
}
