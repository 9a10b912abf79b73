package interleave.internal.grading.intake;

import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.exercise.SourceFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * The files that one student handed in: a zip, or a folder that may hold zips. Nothing is ever
 * unpacked to disk, so no entry's name can lead anywhere.
 */
final class Upload implements Closeable {
  private static final int MAX_ZIP_MIB = 64;
  private static final int MAX_UNPACKED_MIB = 256;
  private static final int MAX_FILES = 20_000;
  private static final int MAX_ZIPS = 50;
  private static final int MAX_NOTES = 10;

  /** Opens a file's bytes. */
  interface Bytes {
    InputStream open() throws IOException;
  }

  /** A file, by its path within the upload. */
  record Entry(String path, Bytes bytes) {
    String name() {
      return path.substring(path.lastIndexOf('/') + 1);
    }

    SourceFile read(String asName) {
      try (InputStream in = bytes.open()) {
        return SourceFile.read(asName, in);
      } catch (IOException e) {
        throw new Rejected("Cannot read " + path + ": " + e.getMessage());
      }
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<ZipFile> zips = new ArrayList<>();

  /** Throws {@link Rejected} if the upload as a whole is refused. */
  void add(Path upload) throws IOException {
    if (Files.isDirectory(upload)) {
      addFolder(upload.toRealPath());
    } else if (isZip(upload.toString()) && Files.isRegularFile(upload)) {
      addZip(upload, "");
    } else {
      throw new Rejected("It is neither a folder nor a zip file.");
    }
    entries.sort(Comparator.comparing(Entry::path));
    notes.sort(null);
  }

  List<Entry> entries() {
    return entries;
  }

  /** What was passed over. */
  List<String> notes() {
    return notes.subList(0, Math.min(MAX_NOTES, notes.size()));
  }

  static boolean isZip(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  /** What operating systems, editors and Jupyter leave behind. */
  static boolean isLitter(String name) {
    return name.startsWith(".")
        || List.of("__macosx", "thumbs.db", "desktop.ini").contains(name.toLowerCase(Locale.ROOT));
  }

  private void addFolder(Path root) throws IOException {
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path dir, BasicFileAttributes attributes) {
            return !dir.equals(root) && isLitter(dir.getFileName().toString())
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (!isLitter(file.getFileName().toString())) {
              addFile(file, root.relativize(file).toString().replace('\\', '/'), attributes);
            }
            return FileVisitResult.CONTINUE;
          }
        });
  }

  private void addFile(Path file, String path, BasicFileAttributes attributes) throws IOException {
    if (!attributes.isRegularFile()) {
      notes.add(path + " is a link or a device, and was not read.");
    } else if (isZip(path)) {
      try {
        addZip(file, path + "/");
      } catch (Rejected e) {
        notes.add(path + " was refused. " + e.reason());
      }
    } else {
      add(new Entry(path, () -> Files.newInputStream(file)));
    }
  }

  private void addZip(Path file, String prefix) throws IOException {
    if (Files.size(file) > MAX_ZIP_MIB * 1024L * 1024 || zips.size() == MAX_ZIPS) {
      throw new Rejected(
          "A zip may have at most %d MiB, and a folder %d zips.".formatted(MAX_ZIP_MIB, MAX_ZIPS));
    }
    ZipFile zip = open(file);
    zips.add(zip);
    if (zip.size() > MAX_FILES
        || zip.stream().mapToDouble(ZipEntry::getSize).sum() > MAX_UNPACKED_MIB * 1024.0 * 1024) {
      throw new Rejected(
          "A zip may hold at most %d files and %d MiB.".formatted(MAX_FILES, MAX_UNPACKED_MIB));
    }
    for (ZipEntry entry : zip.stream().filter(e -> !e.isDirectory()).toList()) {
      String path = entry.getName().replace('\\', '/').replaceFirst("^(\\./)+", "");
      List<String> parts = Arrays.asList(path.split("/"));
      boolean litter = parts.stream().anyMatch(Upload::isLitter);
      if (parts.contains("..") || path.matches("(?s)(/|[A-Za-z]:).*")) {
        notes.add(path + " points outside its zip, and was not read.");
      } else if (!litter && isZip(path)) {
        notes.add(path + " is a zip inside a zip, and was not read.");
      } else if (!litter) {
        add(new Entry(prefix + path, () -> zip.getInputStream(entry)));
      }
    }
  }

  private static ZipFile open(Path file) throws IOException {
    try {
      // Names that are not marked as UTF-8 may be in any code page. Those that matter are ASCII.
      return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException e) {
      throw new Rejected("The zip is damaged or encrypted: " + e.getMessage() + ".");
    }
  }

  private void add(Entry entry) {
    if (entries.size() == MAX_FILES) {
      throw new Rejected("It holds more than " + MAX_FILES + " files.");
    }
    entries.add(entry);
  }

  @Override
  public void close() throws IOException {
    for (ZipFile zip : zips) {
      zip.close();
    }
  }
}
