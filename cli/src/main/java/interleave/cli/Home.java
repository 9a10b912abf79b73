package interleave.cli;

import java.nio.file.Path;

/** Where the kit is: a checkout, a handout or an unpacked distribution. */
final class Home {
  private Home() {}

  /** The folder that holds the launcher, which passes it as {@code -Dinterleave.home}. */
  static Path dir() {
    return Path.of(System.getProperty("interleave.home", ".")).toAbsolutePath().normalize();
  }
}
