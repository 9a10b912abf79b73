package interleave.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The JDKs that are installed. */
final class Jdks {
  private Jdks() {}

  static Path current() {
    return Path.of(System.getProperty("java.home"));
  }

  /** A JDK of this feature release, from beside the current one or from Linux's usual folder. */
  static Optional<Path> find(int release) throws IOException {
    for (File folder : List.of(current().resolve("..").toFile(), new File("/usr/lib/jvm"))) {
      File[] homes = folder.listFiles();
      for (File home : homes == null ? new File[0] : homes) {
        Path description = home.toPath().resolve("release");
        if (Files.isRegularFile(description)
            && Files.exists(home.toPath().resolve("lib/ct.sym"))
            && Files.readString(description).contains("JAVA_VERSION=\"" + release)) {
          return Optional.of(home.toPath());
        }
      }
    }
    return Optional.empty();
  }
}
