package interleave.internal.grading.classroom;

import interleave.internal.Trees;
import interleave.internal.grading.exercise.GradingException;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Makes new folders and zips: whole or not at all, and never in the place of something else. */
final class Folders {
  private Folders() {}

  /** Fills a folder, or the root of a zip. */
  interface Filler {
    void fill(Path root) throws IOException;
  }

  /** {@code target} may be an empty folder. */
  static void create(Path target, Filler filler) throws IOException {
    boolean empty = Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS) && list(target).isEmpty();
    if (!empty) {
      requireAbsent(target);
    }
    Path draft = draftFor(target);
    try {
      filler.fill(Files.createDirectory(draft));
      if (empty) {
        for (Path part : list(draft)) {
          Files.move(part, target.resolve(part.getFileName()));
        }
      } else {
        Files.move(draft, target);
      }
    } finally {
      Trees.delete(draft);
    }
  }

  static void createZip(Path target, Filler filler) throws IOException {
    requireAbsent(target);
    Path draft = draftFor(target);
    try {
      Map<String, String> options = Map.of("create", "true", "enablePosixFileAttributes", "true");
      try (FileSystem zip = FileSystems.newFileSystem(draft, options)) {
        filler.fill(zip.getPath("/"));
      }
      Files.move(draft, target);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  static void requireAbsent(Path target) {
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw new GradingException(target + " exists already, and is never overwritten.");
    }
  }

  static Path draftFor(Path target) throws IOException {
    Path draft = target.toAbsolutePath().normalize().resolveSibling("." + UUID.randomUUID());
    createParents(draft);
    return draft;
  }

  /** Copies a file or a folder, without the links and the dot files in it. */
  static void copy(Path from, Path to) throws IOException {
    if (Files.isDirectory(from)) {
      for (Path part : list(from)) {
        String name = part.getFileName().toString();
        if (!name.startsWith(".") && !Files.isSymbolicLink(part)) {
          boolean sameSystem = part.getFileSystem().equals(to.getFileSystem());
          copy(part, sameSystem ? to.resolve(part.getFileName()) : to.resolve(name));
        }
      }
    } else {
      createParents(to);
      Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  static void write(Path file, String text) throws IOException {
    createParents(file);
    Files.writeString(file, text);
  }

  private static void createParents(Path file) throws IOException {
    Path parent = file.getParent();
    if (parent != null && !Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
