package interleave.history;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text under a reader: counts lines, keeps the limits on size, and words the errors. */
final class Input {
  private static final int QUOTED_CHARS = 60;
  private static final Pattern FENCE = Pattern.compile("`++\\w*+\\s*+");

  private final Reader reader;
  private final @Nullable String file;
  private final char[] buffer = new char[1 << 16];
  private int position;
  private int size;
  private long consumed;
  private long maxSize = Limits.SAVED_BYTES;
  private int line;
  private int previous = '\n';

  /** {@code file} is null for text that comes from no file. */
  Input(Reader reader, @Nullable String file) {
    this.reader = reader;
    this.file = file;
    fill();
  }

  /** The start of the text, from which to tell its format. Call it before reading. */
  String head() {
    return new String(buffer, 0, size);
  }

  /** Refuses text past {@code max}: at once if it is {@code known} to be, else on getting there. */
  void limitSize(long known, long max) {
    maxSize = max;
    if (known > max) {
      throw fileError("It is too large: the limit for this format is " + (max >> 20) + " MiB.");
    }
  }

  /** The next character, with every kind of line end as {@code \n}; -1 at the end. */
  int read() {
    if (position == size && !fill()) {
      return -1;
    }
    char c = buffer[position++];
    if (c == '\n' && previous == '\r') {
      previous = c;
      return read();
    }
    if (previous == '\n' || previous == '\r') {
      line++;
    }
    previous = c;
    return c == '\r' ? '\n' : c;
  }

  /** The next line, or null at the end. A Markdown fence, copied with its text, reads as blank. */
  @Nullable String readLine() {
    int c = read();
    if (c < 0) {
      return null;
    }
    StringBuilder text = new StringBuilder(128);
    for (; c >= 0 && c != '\n'; c = read()) {
      if (text.append((char) c).length() > Limits.LINE) {
        throw error("The line is longer than " + Limits.LINE + " characters.");
      }
    }
    String whole = text.toString();
    return whole.startsWith("```") && FENCE.matcher(whole).matches() ? "" : whole;
  }

  /** The line, from 1, of the last character read. */
  int line() {
    return line;
  }

  HistoryFormatException error(String cause) {
    return error(line, cause);
  }

  HistoryFormatException error(int at, String cause) {
    return new HistoryFormatException((file == null ? "Line " : file + ":") + at + ": " + cause);
  }

  HistoryFormatException fileError(String cause) {
    return new HistoryFormatException(file == null ? cause : file + ": " + cause);
  }

  /** The line without invisible characters, with plain spaces for odd ones, and trimmed. */
  static String tidy(String line) {
    StringBuilder out = new StringBuilder(line.length());
    line.chars()
        .filter(c -> !Tokens.isInvisible((char) c))
        .forEach(c -> out.append(Character.isSpaceChar(c) ? ' ' : (char) c));
    return out.toString().strip();
  }

  /** The line without spaces of any kind or invisible characters at its ends. */
  static String trim(String line) {
    int from = 0;
    int to = line.length();
    while (from < to && isBlank(line.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(line.charAt(to - 1))) {
      to--;
    }
    return line.substring(from, to);
  }

  private static boolean isBlank(char c) {
    return Tokens.plain(c) == ' ' || Tokens.isInvisible(c);
  }

  /** A piece of the input for a message: short, and without characters that steer a terminal. */
  static String excerpt(@Nullable Object piece) {
    String text = Call.show(piece).strip();
    String cut = text.length() > QUOTED_CHARS ? text.substring(0, QUOTED_CHARS) + "..." : text;
    return cut.replace('\t', ' ').replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}]", "?");
  }

  private boolean fill() {
    position = 0;
    size = 0;
    try {
      for (int n = 0; n >= 0 && size < buffer.length; ) {
        n = reader.read(buffer, size, buffer.length - size);
        size += Math.max(n, 0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    consumed += size;
    limitSize(consumed, maxSize);
    return size > 0;
  }
}
