package interleave.cli;

import java.nio.file.Path;
import java.util.List;

/** Where the kit is: a checkout, a handout or an unpacked distribution. */
final class Home {
  /** The files that a copy of the kit needs beside its folders. */
  static final List<String> KIT_FILES =
      List.of(
          "course",
          "course.cmd",
          "requirements.txt",
          "requirements-assets.txt",
          "environment.yml",
          "LICENSE");

  private Home() {}

  /** The folder that holds the launcher, which passes it as {@code -Dinterleave.home}. */
  static Path dir() {
    return Path.of(System.getProperty("interleave.home", ".")).toAbsolutePath().normalize();
  }

  /** What the build made: the jars in {@code lib}, the kernel, and the Python scripts. */
  static Path runtime() {
    String given = System.getProperty("interleave.runtime");
    return given == null ? dir().resolve("runtime") : Path.of(given).toAbsolutePath().normalize();
  }

  /** Holds all that the commands set up. It can be deleted at any time. */
  static Path state() {
    return dir().resolve(".course");
  }

  /** The lessons, which JupyterLab opens on. */
  static Path notebooks() {
    return dir().resolve("notebooks");
  }
}
