package interleave.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A folder for exported pages. Only one that an earlier export made is written over. */
final class OutputFolder {
  private static final String MARK = ".interleave-export";

  private OutputFolder() {}

  /** Makes the folder or checks that it is ours, and returns its real path. */
  static Path claim(Path folder) throws IOException {
    if (Files.exists(folder) && !Files.exists(folder.resolve(MARK)) && !isEmptyFolder(folder)) {
      throw new UserError(
          folder + " exists and is not an earlier export: name a new or empty folder.");
    }
    Files.createDirectories(folder);
    Files.writeString(folder.resolve(MARK), "The next export writes over the files here.\n");
    return folder.toRealPath();
  }

  private static boolean isEmptyFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.findAny().isEmpty();
    }
  }
}
