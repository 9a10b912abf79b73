package interleave.cli.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import interleave.internal.TextFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A source file's text, with Unix line ends. It adds the East Asian code pages to what {@link
 * TextFiles} reads, because the second byte of their characters may be a backslash.
 *
 * @param guess the code page, if one had to be guessed
 */
record Decoded(String text, @Nullable String guess) {
  private static final int MAX_BYTES = 1 << 20;

  static Decoded read(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw new IOException("it is larger than 1 MiB");
    }
    byte[] bytes = Files.readAllBytes(file);
    String text = strictly(bytes, UTF_8);
    if (text != null && text.indexOf('\0') < 0) {
      return of(text, null);
    }
    text = TextFiles.read(file);
    boolean singleBytes = text.length() == bytes.length;
    for (String page : singleBytes ? List.of("Shift_JIS", "GBK") : List.<String>of()) {
      String wide = Charset.isSupported(page) ? strictly(bytes, Charset.forName(page)) : null;
      if (wide != null && isEastAsian(wide, bytes)) {
        return of(wide, page);
      }
    }
    return of(text, singleBytes ? "Windows-1252" : null);
  }

  private static Decoded of(String text, @Nullable String guess) {
    return new Decoded(text.indexOf('\r') < 0 ? text : text.replaceAll("\r+\n|\r", "\n"), guess);
  }

  private static @Nullable String strictly(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException other) {
      return null;
    }
  }

  /**
   * Western text has accents between plain letters, so its high bytes stand alone. Chinese that is
   * read as Japanese is mostly half-width kana.
   */
  private static boolean isEastAsian(String text, byte[] bytes) {
    int high = 0;
    int joined = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] < 0) {
        int next = i + 1 < bytes.length ? bytes[i + 1] : 0;
        high++;
        joined += next < 0 || next == '\\' || (i > 0 && bytes[i - 1] < 0) ? 1 : 0;
      }
    }
    long halfWidth = text.chars().filter(c -> c >= 0xFF61 && c <= 0xFF9F).count();
    return 2 * joined > high && 8 * halfWidth < high;
  }
}
