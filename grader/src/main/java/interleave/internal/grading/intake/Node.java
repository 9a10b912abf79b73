package interleave.internal.grading.intake;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A file or folder, on disk or in an archive. Nothing is unpacked to the path that it names. */
interface Node {
  String name();

  boolean isFolder();

  /** Of a folder, by name. */
  List<Node> children() throws IOException;

  InputStream open() throws IOException;

  /** In bytes. An archive may lie about it. */
  long size();

  Saved.Stamp stamp();

  /** Where it is, if it is on disk. */
  default Optional<Path> onDisk() {
    return Optional.empty();
  }

  /** Neither a file nor a folder, so it must not be opened. */
  default boolean isLink() {
    return false;
  }
}
