package interleave.history;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** One line of the typed format as words, quoted strings and marks, whatever pasting did to it. */
final class Tokens {
  enum Kind {
    WORD,
    QUOTED,
    MARK,
    END
  }

  record Token(Kind kind, String text) {}

  /** A line does not fit the grammar. The reader adds the file and the line. */
  static final class Mismatch extends RuntimeException {
    private static final long serialVersionUID = 1;

    Mismatch(String cause) {
      super(cause, null, false, false);
    }
  }

  private static final Token END = new Token(Kind.END, "");
  private static final String MARKS = "<>()[]{}.,:;=?|•";
  private static final String QUOTES = "\"'“”„‘’‚";
  private static final Pattern PLAIN_WORD =
      Pattern.compile(
          "⊥|[-+]?\\p{Nd}(?:[\\p{L}\\p{N}_.]|[-+](?=\\d))*+|[\\p{L}_](?:[\\p{L}\\p{M}\\p{N}_']|-(?=\\w))*+");

  private final List<Token> tokens = new ArrayList<>();
  private int next;
  private String comment = "";

  Tokens(String line) {
    StringBuilder word = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      char c = plain(line.charAt(i));
      if (c == '#' || line.startsWith("//", i)) {
        comment = line.substring(i);
        break;
      }
      if (isInvisible(c)) {
        continue;
      }
      if (c == ' ') {
        endWord(word);
      } else if (word.isEmpty() && QUOTES.indexOf(c) >= 0) {
        i = quoted(line, i);
      } else if (MARKS.indexOf(c) >= 0 && !isDecimalPoint(word, line, i)) {
        endWord(word);
        tokens.add(new Token(Kind.MARK, String.valueOf(c)));
      } else if (Character.isISOControl(c) && c < 0x80) {
        throw new Mismatch("There is a control character, U+%04X".formatted((int) c));
      } else {
        word.append(c == '’' || c == '′' ? '\'' : c);
      }
    }
    endWord(word);
  }

  /** The ASCII character that a word processor or an input method turned into this one. */
  static char plain(char c) {
    if (c > ' ' && c < 0x7F) {
      return c;
    }
    if (c >= '！' && c <= '～') {
      return (char) (c - '！' + '!');
    }
    return switch (c) {
      case '⟨', '\u2329', '\u3008', '‹', '«', '《', '⟪', '❬', '﹤', '˂' -> '<';
      case '⟩', '\u232A', '\u3009', '›', '»', '》', '⟫', '❭', '﹥', '˃' -> '>';
      case '−', '‐', '‑', '‒', '–', '—' -> '-';
      case '◦', '▪', '●', '‣' -> '•';
      case '∶' -> ':';
      case '。' -> '.';
      case '、', '،' -> ',';
      case '\uFFFD' -> '?';
      default -> Character.isWhitespace(c) || Character.isSpaceChar(c) ? ' ' : c;
    };
  }

  /** Zero-width characters, direction marks, a stray byte-order mark, DOS's end of file. */
  static boolean isInvisible(char c) {
    return c == 0x1A || (c > 0x7F && Character.getType(c) == Character.FORMAT);
  }

  Token peek(int ahead) {
    return next + ahead >= 0 && next + ahead < tokens.size() ? tokens.get(next + ahead) : END;
  }

  /** The comment that ends the line, with its mark; empty if there is none. */
  String comment() {
    return comment;
  }

  int place() {
    return next;
  }

  void moveTo(int place) {
    next = place;
  }

  /** Refuses a word with a stray symbol, which may be markup that changes what the line says. */
  void requireNoMarkup() {
    for (Token token : tokens) {
      if (token.kind == Kind.WORD && !PLAIN_WORD.matcher(token.text).matches()) {
        throw new Mismatch(
            "'%s' is no name or value (if it is one, put it in quotes)"
                .formatted(Input.excerpt(token.text)));
      }
    }
  }

  /** Whether the token this far ahead is a word of this shape, without quotes. */
  boolean isWord(int ahead, Pattern shape) {
    return peek(ahead).kind == Kind.WORD && shape.matcher(peek(ahead).text).matches();
  }

  /** Moves past the next token if it is a word of this shape. */
  boolean acceptWord(Pattern shape) {
    boolean found = isWord(0, shape);
    next += found ? 1 : 0;
    return found;
  }

  boolean atEnd() {
    return next >= tokens.size();
  }

  /** Whether the token this far ahead is one of these marks. */
  boolean isMark(int ahead, String marks) {
    Token token = peek(ahead);
    return token.kind == Kind.MARK && marks.contains(token.text);
  }

  /** Whether the token this far ahead is a word or a quoted string. */
  boolean isText(int ahead) {
    return peek(ahead).kind == Kind.WORD || peek(ahead).kind == Kind.QUOTED;
  }

  /** Moves past the next token if it is one of these marks. */
  boolean accept(String marks) {
    boolean found = isMark(0, marks);
    next += found ? 1 : 0;
    return found;
  }

  void expect(String mark) {
    if (!accept(mark)) {
      throw expected("'" + mark + "'");
    }
  }

  /** Takes a word or a quoted string, which the grammar calls {@code what}. */
  Token text(String what) {
    if (!isText(0)) {
      throw expected(what);
    }
    return tokens.get(next++);
  }

  Mismatch expected(String what) {
    if (isMark(0, "?")) {
      return new Mismatch(
          "There is a '?', where saving may have lost a character (save the file as UTF-8)");
    }
    String found = atEnd() ? "the end of the line" : "'" + Input.excerpt(peek(0).text) + "'";
    return new Mismatch("Expected " + what + " but found " + found);
  }

  private static boolean isDecimalPoint(StringBuilder word, String line, int at) {
    return plain(line.charAt(at)) == '.'
        && !word.isEmpty()
        && Character.isDigit(word.charAt(word.length() - 1))
        && at + 1 < line.length()
        && Character.isDigit(line.charAt(at + 1));
  }

  private void endWord(StringBuilder word) {
    if (!word.isEmpty()) {
      tokens.add(new Token(Kind.WORD, Normalizer.normalize(word, Normalizer.Form.NFC)));
      word.setLength(0);
    }
  }

  /** Reads the string that opens at {@code from}, and returns the place of its closing quote. */
  private int quoted(String line, int from) {
    String closers =
        switch (plain(line.charAt(from))) {
          case '"', '“', '”', '„' -> "\"“”";
          default -> "'‘’";
        };
    StringBuilder text = new StringBuilder();
    for (int i = from + 1; i < line.length(); i++) {
      char c = line.charAt(i);
      if (closers.indexOf(plain(c)) >= 0) {
        tokens.add(new Token(Kind.QUOTED, text.toString()));
        return i;
      }
      if (c == '\\' && i + 1 < line.length()) {
        i = escape(line, i + 1, text);
      } else if (!isInvisible(c)) {
        text.append(plain(c) == ' ' ? ' ' : c);
      }
    }
    throw new Mismatch("A quotation mark is never closed");
  }

  private static int escape(String line, int at, StringBuilder text) {
    char c = line.charAt(at);
    String hex = line.substring(at + 1, Math.min(line.length(), at + 5));
    if (c == 'u' && hex.matches("\\p{XDigit}{4}")) {
      text.append((char) Integer.parseInt(hex, 16));
      return at + 4;
    }
    int known = "nt\\\"'".indexOf(c);
    if (known < 0) {
      throw new Mismatch("A string has an unknown escape (write a backslash twice)");
    }
    text.append("\n\t\\\"'".charAt(known));
    return at;
  }
}
