package interleave.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds the traces of an interrupted pip among the packages of a virtual environment. */
final class SitePackages {
  private SitePackages() {}

  static boolean whole(Path environment) {
    try {
      for (Path site : sites(environment)) {
        for (Path entry : list(site)) {
          if (halfDone(entry)) {
            return false;
          }
        }
      }
      return true;
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  /**
   * pip renames a package to {@code ~ame} while it removes it. Its last step in adding one is to
   * replace the wheel's RECORD by one that also lists INSTALLER.
   */
  private static boolean halfDone(Path entry) throws IOException {
    String name = entry.getFileName().toString();
    if (name.startsWith("~")) {
      return true;
    }
    Path record = entry.resolve("RECORD");
    return name.endsWith(".dist-info")
        && !(Files.exists(record) && Files.readString(record, ISO_8859_1).contains("INSTALLER,"));
  }

  private static List<Path> sites(Path environment) throws IOException {
    List<Path> parents =
        Child.WINDOWS ? List.of(environment.resolve("Lib")) : list(environment.resolve("lib"));
    return parents.stream()
        .map(parent -> parent.resolve("site-packages"))
        .filter(Files::isDirectory)
        .toList();
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }
}
