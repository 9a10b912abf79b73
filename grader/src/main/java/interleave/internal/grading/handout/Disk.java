package interleave.internal.grading.handout;

import interleave.internal.Trees;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Optional;

/**
 * All the writing that an update does. A file is prepared in a scratch folder and then renamed into
 * its place, so it is always whole, and being killed leaves only scratch.
 */
final class Disk {
  static final String SCRATCH = ".update/";
  static final String BACKUPS = ".backups/";

  /** Hears of each step before it is made, and can make it fail. */
  interface Watcher {
    void before(String path) throws IOException;
  }

  private final Path home;
  private final String backups;
  private final Watcher watcher;

  /** Backups go into a folder called {@code label}. */
  Disk(Path home, String label, Watcher watcher) {
    this.home = home;
    this.backups = BACKUPS + label + "/";
    this.watcher = watcher;
  }

  Path file(String path) {
    return home.resolve(path);
  }

  boolean has(String path) {
    return Files.exists(file(path));
  }

  Optional<byte[]> read(String path) throws IOException {
    if (Files.isDirectory(file(path))) {
      throw new IOException(
          file(path) + " is a folder, and the handout has a file of that name: rename it");
    }
    return has(path) ? Optional.of(Files.readAllBytes(file(path))) : Optional.empty();
  }

  /** Writes a file that is not there. */
  void create(String path, byte[] content) throws IOException {
    replace(path, Optional.empty(), content);
  }

  /** Fails if the file is no longer as it was {@code read}, as when Jupyter has just saved it. */
  void replace(String path, Optional<byte[]> read, byte[] content) throws IOException {
    watcher.before(SCRATCH + "draft");
    Path folder = Files.createDirectories(file(SCRATCH));
    if (!has(Tree.folderOf(path))) {
      Files.createDirectories(file(Tree.folderOf(path)));
    }
    // A symbolic link stays one. It may lead to another disk, where no rename can reach.
    Path target =
        has(path)
            ? file(path).toRealPath()
            : file(Tree.folderOf(path)).toRealPath().resolve(file(path).getFileName());
    Path draft =
        target.startsWith(home) ? folder.resolve("draft") : target.resolveSibling(".update-draft");
    Files.deleteIfExists(draft);
    try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
      out.write(content);
      out.getFD().sync();
    }
    if (path.equals("course")) {
      draft.toFile().setExecutable(true, false);
    }
    watcher.before(path);
    if (!Arrays.equals(read(path).orElse(null), read.orElse(null))) {
      throw new IOException(path + " was saved during the update");
    }
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Writes a file that holds nobody's work, unless it is there already. */
  void put(String path, byte[] content) throws IOException {
    Optional<byte[]> old = read(path);
    if (!Arrays.equals(old.orElse(null), content)) {
      replace(path, old, content);
    }
  }

  /** Keeps a copy of what is about to be replaced, and returns its path. */
  String backUp(String path, byte[] content) throws IOException {
    return keep(backups + path, content);
  }

  /** Writes to this path, or to a numbered one if that holds something else, and says which. */
  String keep(String path, byte[] content) throws IOException {
    for (int n = 1; ; n++) {
      String free = n == 1 ? path : path.replaceFirst("(\\.[^./]*)?$", "-" + n + "$0");
      Optional<byte[]> there = read(free);
      if (there.isEmpty() || Arrays.equals(there.get(), content)) {
        put(free, content);
        return free;
      }
    }
  }

  /** Renames a file or a folder to a path that is free. */
  void move(String from, String to) throws IOException {
    watcher.before(to);
    Files.createDirectories(file(Tree.folderOf(to)));
    if (has(to)) {
      throw new FileAlreadyExistsException(to);
    }
    Files.move(file(from), file(to), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Deletes a file or a folder, if it is there. Links are removed, not followed. */
  void delete(String path) throws IOException {
    if (Files.exists(file(path), LinkOption.NOFOLLOW_LINKS)) {
      watcher.before(path);
      Trees.delete(file(path));
    }
  }
}
