package interleave.internal;

/**
 * Two copies of a source text, with every character where it was. The text need not compile.
 *
 * @param code for the compiler: no comments, and plain spaces and minus signs for typeset ones
 * @param bare the same without the insides of literals, for searching
 */
public record Lexed(String code, String bare) {
  public static Lexed of(String text) {
    char[] code = text.toCharArray();
    char[] bare = new char[code.length];
    int at = 0;
    while (at < code.length) {
      char c = code[at];
      int end = at + 1;
      if (c == '"' || c == '\'') {
        end = endOfLiteral(text, at);
        System.arraycopy(code, at, bare, at, end - at);
        blank(bare, at + 1, end);
      } else if (c == '/' && endOfComment(text, at) > at) {
        end = endOfComment(text, at);
        blank(code, at, end);
        System.arraycopy(code, at, bare, at, end - at);
      } else {
        code[at] = c >= ' ' && c <= '~' ? c : plain(c);
        bare[at] = code[at];
      }
      at = end;
    }
    return new Lexed(new String(code), new String(bare));
  }

  /** The same with nothing but line ends from {@code from} up to {@code to}. */
  public Lexed without(int from, int to) {
    return new Lexed(without(code, from, to), without(bare, from, to));
  }

  /** The same with other code, of one line, in place of that from {@code from} up to {@code to}. */
  public Lexed with(int from, int to, String other) {
    String put = other + "\n".repeat(code.substring(from, to).split("\n", -1).length - 1);
    return new Lexed(
        code.substring(0, from) + put + code.substring(to),
        bare.substring(0, from) + put + bare.substring(to));
  }

  private static String without(String text, int from, int to) {
    char[] chars = text.toCharArray();
    blank(chars, from, to);
    return new String(chars);
  }

  private static void blank(char[] chars, int from, int to) {
    for (int i = from; i < to; i++) {
      chars[i] = chars[i] == '\n' ? '\n' : ' ';
    }
  }

  private static char plain(char c) {
    if (c == '\u2212' || c == '\u2013') {
      return '-';
    }
    boolean unseen =
        Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT || c == 0x1A;
    return unseen ? ' ' : c;
  }

  /** Gives {@code at} if no comment starts there, or if it never ends: javac reports that. */
  private static int endOfComment(String text, int at) {
    if (text.startsWith("//", at)) {
      int end = text.indexOf('\n', at);
      return end < 0 ? text.length() : end;
    }
    int end = text.startsWith("/*", at) ? text.indexOf("*/", at + 2) : -1;
    return end < 0 ? at : end + 2;
  }

  private static int endOfLiteral(String text, int at) {
    String quote = text.startsWith("\"\"\"", at) ? "\"\"\"" : text.substring(at, at + 1);
    int end = at + quote.length();
    while (end < text.length() && !text.startsWith(quote, end)) {
      if (text.charAt(end) == '\n' && quote.length() == 1) {
        return end;
      }
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return Math.min(end + quote.length(), text.length());
  }
}
