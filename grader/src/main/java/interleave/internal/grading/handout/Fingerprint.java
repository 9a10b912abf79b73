package interleave.internal.grading.handout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import interleave.internal.grading.exercise.Sha256;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tells whether a file or a cell is still as it was handed out. */
final class Fingerprint {
  private Fingerprint() {}

  /** Leaves out what nobody typed: line ends, and the paths that an update adjusts. */
  static String of(byte[] file) {
    if (isBinary(file)) {
      return digest(file);
    }
    String text = OmittedLinks.restoreAll(plain(file));
    return digest(text.replaceAll("/runtime-\\d+/", "/runtime/").getBytes(ISO_8859_1));
  }

  static String of(String text) {
    return of(text.getBytes(UTF_8));
  }

  /** Whether two files differ at most as git or an editor on Windows would make them. */
  static boolean alike(byte[] one, byte[] other) {
    return Arrays.equals(one, other) || (!isBinary(one) && plain(one).equals(plain(other)));
  }

  /** A character for each byte, so that the encoding does not matter. */
  private static String plain(byte[] file) {
    return new String(file, ISO_8859_1).replaceFirst("^\\xEF\\xBB\\xBF", "").replace("\r\n", "\n");
  }

  private static boolean isBinary(byte[] file) {
    return IntStream.range(0, Math.min(file.length, 8000)).anyMatch(i -> file[i] == 0);
  }

  private static String digest(byte[] bytes) {
    return Sha256.of(bytes).substring(0, 12);
  }
}
