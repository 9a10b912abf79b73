package interleave.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;

/**
 * Text files as people save them: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. A
 * byte that is not UTF-8 is read as Windows-1252. In another code page that shows the wrong
 * letters, but the same word still reads the same.
 */
public final class TextFiles {
  private static final int MAX_CHARS = 1 << 24;
  private static final int BLOCK = 1 << 16;
  private static final Charset LEGACY = Charset.forName("windows-1252");
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

  private TextFiles() {}

  /** What {@link #write} puts in a file. */
  public interface Content {
    /** Writes all of it. */
    void writeTo(Writer out) throws IOException;
  }

  /** The whole text, without its byte-order mark. Refuses more than 16 Mi characters. */
  public static String read(Path file) throws IOException {
    try (Reader in = open(file)) {
      StringBuilder text = new StringBuilder();
      char[] block = new char[BLOCK];
      for (int n = in.read(block); n >= 0; n = in.read(block)) {
        if (text.append(block, 0, n).length() > MAX_CHARS) {
          throw new IOException(file + " is too large: the limit is 16 MiB of text.");
        }
      }
      return text.toString();
    }
  }

  /** The same text as a stream, of any length. */
  public static Reader open(Path file) throws IOException {
    InputStream in = Files.newInputStream(file);
    try {
      return open(in);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** The text in these bytes. Closing the reader closes them. */
  public static Reader open(InputStream in) throws IOException {
    return new Decoder(in);
  }

  /** Writes UTF-8. If this fails or is cut short, an older file stays as it was. */
  public static void write(Path file, Content content) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException(file + " is not a regular file.");
    }
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Files.createDirectories(target.getParent());
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      try (Writer out = Files.newBufferedWriter(draft)) {
        content.writeTo(out);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** The encoding that the first bytes show. Moves past a byte-order mark. */
  private static Charset sniff(ByteBuffer bytes) {
    byte[] head = new byte[bytes.limit()];
    bytes.get(0, head);
    for (Charset charset : List.of(UTF_32LE, UTF_32BE, UTF_8, UTF_16LE, UTF_16BE)) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
        bytes.position(mark.length);
        return charset;
      }
    }
    // In a wide encoding every ASCII character has zero bytes, and their places tell which.
    int[] zeros = new int[4];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 4] += head[i] == 0 ? 1 : 0;
    }
    int quads = head.length / 4;
    int even = zeros[0] + zeros[2];
    int odd = zeros[1] + zeros[3];
    if (Math.abs(even - odd) * 8 <= quads) {
      return isMostlyUtf8(head) ? UTF_8 : LEGACY;
    }
    if (zeros[3] == quads && zeros[2] * 2 > quads) {
      return UTF_32LE;
    }
    if (quads > 0 && zeros[0] == quads && zeros[1] * 2 > quads) {
      return UTF_32BE;
    }
    return odd > even ? UTF_16LE : UTF_16BE;
  }

  /** Legacy text has pairs that happen to be UTF-8, and UTF-8 text may have a stray byte. */
  private static boolean isMostlyUtf8(byte[] head) {
    String text = new String(head, UTF_8);
    int damaged = (int) text.chars().filter(c -> c == '\uFFFD').count();
    int sound = (int) text.chars().filter(c -> c > 0x7F).count() - damaged;
    // A full block may end in the middle of a character.
    return damaged < sound || damaged <= (head.length == BLOCK ? 1 : 0);
  }

  private static final class Decoder extends Reader {
    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK).flip();
    private final CharBuffer chars = CharBuffer.allocate(BLOCK).flip();
    private final CharsetDecoder decoder;
    private boolean ended;

    Decoder(InputStream in) throws IOException {
      this.in = in;
      fill();
      this.decoder = sniff(bytes).newDecoder();
    }

    private void fill() throws IOException {
      int wanted = bytes.compact().remaining();
      int got = in.readNBytes(bytes.array(), bytes.position(), wanted);
      ended = got < wanted;
      bytes.position(bytes.position() + got).flip();
    }

    private void decodeBlock() throws IOException {
      if (!ended) {
        fill();
      }
      chars.clear();
      while (decoder.decode(bytes, chars, ended).isError()) {
        if (!decoder.charset().equals(UTF_8) && !decoder.charset().equals(LEGACY)) {
          throw new IOException("The text is damaged or cut short: it is not " + decoder.charset());
        }
        byte odd = bytes.get();
        char letter = new String(new byte[] {odd}, LEGACY).charAt(0);
        chars.put(letter == '\uFFFD' ? (char) Byte.toUnsignedInt(odd) : letter);
      }
      chars.flip();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      while (!chars.hasRemaining()) {
        if (ended && !bytes.hasRemaining()) {
          return -1;
        }
        decodeBlock();
      }
      int n = Math.min(length, chars.remaining());
      chars.get(into, offset, n);
      return n;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
