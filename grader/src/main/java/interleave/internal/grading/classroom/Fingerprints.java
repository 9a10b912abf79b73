package interleave.internal.grading.classroom;

import interleave.internal.grading.exercise.Classpath;
import interleave.internal.grading.exercise.Sha256;
import interleave.memory.Memory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.stream.Stream;

/** SHA-256 sums, in hexadecimal. */
final class Fingerprints {
  private Fingerprints() {}

  /** Of the running library and grader, since a change to either can change a grade. */
  static String ofCode() throws IOException {
    MessageDigest digest = Sha256.digest();
    for (Path root : Classpath.of(Memory.class, Fingerprints.class)) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          digest.update(Files.readAllBytes(file));
        }
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
