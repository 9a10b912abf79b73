package interleave.internal.grading.intake;

import interleave.internal.grading.exercise.Rejected;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Zips as every system writes them. */
final class Zips {
  private static final Charset DOS = Charset.forName("IBM437");
  private static final int NTFS_TIMES = 0x000a;
  private static final int UNIX_TIMES = 0x5455;
  private static final int UNICODE_PATH = 0x7075;

  /** A version byte and a checksum come before the name. */
  private static final int UNICODE_PATH_HEAD = 5;

  private Zips() {}

  /** Throws {@link Rejected} if it cannot be read as a zip. */
  static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile(), DOS);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new Rejected("The zip is damaged or encrypted: " + e.getMessage() + ".");
    } catch (OutOfMemoryError e) {
      // The JDK asks for the whole table of contents at once, so nothing else has suffered.
      throw new Rejected("The zip lists too many files.");
    }
  }

  /** With forward slashes. A name that is not marked as UTF-8 often is, and else is DOS's. */
  static String path(ZipEntry entry) {
    String name = entry.getName();
    Optional<ByteBuffer> unicode =
        extra(entry, UNICODE_PATH).filter(field -> field.remaining() > UNICODE_PATH_HEAD);
    try {
      ByteBuffer bytes =
          unicode.isPresent()
              ? unicode.get().position(UNICODE_PATH_HEAD)
              : DOS.newEncoder().encode(CharBuffer.wrap(name));
      return FileNames.tidy(StandardCharsets.UTF_8.newDecoder().decode(bytes).toString());
    } catch (CharacterCodingException decodedAlready) {
      return FileNames.tidy(name);
    }
  }

  static Saved.Stamp stamp(ZipEntry entry, boolean copied) {
    FileTime time = entry.getLastModifiedTime();
    boolean zoned = extra(entry, UNIX_TIMES).or(() -> extra(entry, NTFS_TIMES)).isPresent();
    return time == null ? Saved.Stamp.NONE : new Saved.Stamp(time.toInstant(), zoned, copied);
  }

  private static Optional<ByteBuffer> extra(ZipEntry entry, int wanted) {
    byte[] extra = entry.getExtra();
    ByteBuffer fields =
        ByteBuffer.wrap(extra == null ? new byte[0] : extra).order(ByteOrder.LITTLE_ENDIAN);
    while (fields.remaining() >= 4) {
      int id = Short.toUnsignedInt(fields.getShort());
      int length = Math.min(Short.toUnsignedInt(fields.getShort()), fields.remaining());
      if (id == wanted) {
        return Optional.of(fields.slice(fields.position(), length));
      }
      fields.position(fields.position() + length);
    }
    return Optional.empty();
  }
}
