package interleave.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that says which version of a step is done. Write it last, and erase it first. */
record Stamp(Path file, String version) {
  /** False also for a stamp that was cut short or cannot be read. */
  boolean holds() {
    try {
      return Files.readString(file).equals(version);
    } catch (IOException e) {
      return false;
    }
  }

  void write() throws IOException {
    Files.writeString(file, version);
  }

  void erase() throws IOException {
    Files.deleteIfExists(file);
  }
}
