package interleave.internal.grading.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import interleave.internal.grading.exercise.Classpath;
import interleave.memory.Memory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

/** SHA-256 sums, in hexadecimal. */
final class Fingerprints {
  private Fingerprints() {}

  static String of(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(UTF_8)));
  }

  /** Of the running library and grader, since a change to either can change a grade. */
  static String ofCode() throws IOException {
    MessageDigest digest = sha256();
    for (Path root : Classpath.of(Memory.class, Fingerprints.class)) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          digest.update(Files.readAllBytes(file));
        }
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256.", e);
    }
  }
}
