package interleave.internal.grading.intake;

import interleave.internal.grading.exercise.Rejected;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** Lists the files of a zip, tar or 7z archive, each of which can be read while it is visited. */
final class Archives {
  /** Enough for what 7-Zip and xz write by default. */
  private static final int DECODER_KIB = 40 * 1024;

  private static final int TAR_BLOCK = 512;
  private static final int LONGEST_TAR_HEADER = 64 * 1024;

  /** What is done with an archive's contents. */
  interface Visitor {
    /** The entry's name is its whole path in the archive. */
    void file(Entry entry);

    void comment(String text);

    void note(String text);
  }

  private final Limits limits;
  private final Visitor visitor;
  private long files;
  private double bytes;

  private Archives(Limits limits, Visitor visitor) {
    this.limits = limits;
    this.visitor = visitor;
  }

  /** Whether the first bytes of a file are those of an archive that can be read. */
  static boolean startsOne(byte[] head) {
    return ZipArchiveInputStream.matches(head, head.length)
        || SevenZFile.matches(head, head.length)
        || TarArchiveInputStream.matches(head, head.length)
        || GzipCompressorInputStream.matches(head, head.length)
        || BZip2CompressorInputStream.matches(head, head.length)
        || XZCompressorInputStream.matches(head, head.length);
  }

  /** {@code in} has the bytes of {@code file}, and can go back to a mark. */
  static void read(Node file, InputStream in, Limits limits, Visitor visitor) throws IOException {
    Archives archives = new Archives(limits, visitor);
    byte[] head = head(in);
    if (SevenZFile.matches(head, head.length)) {
      onDisk(file, in, archives::sevenZ);
    } else if (TarArchiveInputStream.matches(head, head.length)) {
      archives.tar(in);
    } else if (startsOne(head) && !ZipArchiveInputStream.matches(head, head.length)) {
      archives.compressed(file, in);
    } else if (startsOne(head) || FileNames.isZip(file.name())) {
      onDisk(file, in, archives::zip);
    } else {
      throw new Rejected("Only zip, tar and 7z archives can be read.");
    }
  }

  /** The first bytes of a stream, which stays at its start. */
  static byte[] head(InputStream in) throws IOException {
    in.mark(TAR_BLOCK);
    byte[] head = in.readNBytes(TAR_BLOCK);
    in.reset();
    return head;
  }

  private interface Reader {
    void read(Path archive) throws IOException;
  }

  /** A table of contents is at the end, so an archive in another goes to a temporary file. */
  private static void onDisk(Node file, InputStream in, Reader reader) throws IOException {
    Optional<Path> there = file.onDisk().filter(path -> path.toFile().isFile());
    if (there.isPresent()) {
      reader.read(there.get());
      return;
    }
    Path copy = Files.createTempFile("interleave-upload", "");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        Limits.oneArchive(in).transferTo(out);
      }
      reader.read(copy);
    } finally {
      Files.delete(copy);
    }
  }

  private void zip(Path file) throws IOException {
    try (ZipFile zip = Zips.open(file)) {
      zip.stream().forEach(entry -> count(Zips.path(entry), entry.getSize()));
      if (zip.stream().mapToDouble(ZipEntry::getCompressedSize).sum() > Files.size(file)) {
        throw new Rejected("The zip's files overlap, as those of a zip bomb do.");
      }
      visitor.comment(Objects.requireNonNullElse(zip.getComment(), ""));
      for (Enumeration<? extends ZipEntry> all = zip.entries(); all.hasMoreElements(); ) {
        ZipEntry entry = all.nextElement();
        Saved.Stamp stamp = Zips.stamp(entry, false);
        visit(new Entry(Zips.path(entry), entry.getSize(), stamp, () -> zip.getInputStream(entry)));
      }
    }
  }

  private void compressed(Node file, InputStream packed) throws IOException {
    CompressorStreamFactory decoders = new CompressorStreamFactory(true, DECODER_KIB);
    try (InputStream in =
        new BufferedInputStream(limits.metered(decoders.createCompressorInputStream(packed)))) {
      byte[] head = head(in);
      if (TarArchiveInputStream.matches(head, head.length)) {
        tar(in);
      } else {
        String name = FileNames.withoutArchive(FileNames.last(file.name()));
        visit(new Entry(name, 0, Saved.Stamp.NONE, () -> in));
      }
    }
  }

  private void tar(InputStream in) throws IOException {
    Rationed rationed = new Rationed(in, Long.MAX_VALUE, "A header in it is too long.");
    try (TarArchiveInputStream tar = new TarArchiveInputStream(rationed, "UTF-8")) {
      for (TarArchiveEntry entry = next(tar, rationed);
          entry != null;
          entry = next(tar, rationed)) {
        String path = FileNames.tidy(entry.getName());
        count(path, entry.getSize());
        if (!entry.isSymbolicLink() && !entry.isLink()) {
          Saved.Stamp stamp = new Saved.Stamp(entry.getLastModifiedTime().toInstant(), true, false);
          visit(new Entry(path, entry.getSize(), stamp, () -> keptOpen(tar)));
        } else if (!FileNames.isPassedOver(path)) {
          visitor.note(path + " is a link or a device, and was not read.");
        }
      }
    }
  }

  /** The library holds a header in memory, however long it says that it is. */
  private static @Nullable TarArchiveEntry next(TarArchiveInputStream tar, Rationed in)
      throws IOException {
    if (tar.getCurrentEntry() != null) {
      tar.transferTo(OutputStream.nullOutputStream());
    }
    in.allow(LONGEST_TAR_HEADER);
    TarArchiveEntry entry = tar.getNextEntry();
    in.allow(Long.MAX_VALUE);
    if (entry != null && entry.isSparse()) {
      throw new Rejected("A tar archive may not hold sparse files.");
    }
    return entry;
  }

  private void sevenZ(Path file) throws IOException {
    try (SevenZFile archive =
        SevenZFile.builder().setPath(file).setMaxMemoryLimitKiB(DECODER_KIB).get()) {
      for (SevenZArchiveEntry entry : archive.getEntries()) {
        count(path(entry), entry.getSize());
        // To reach a file, all before it are unpacked.
        limits.unpack(entry.getSize());
      }
      for (SevenZArchiveEntry entry : archive.getEntries()) {
        Saved.Stamp stamp =
            entry.getHasLastModifiedDate()
                ? new Saved.Stamp(entry.getLastModifiedTime().toInstant(), true, false)
                : Saved.Stamp.NONE;
        visit(new Entry(path(entry), entry.getSize(), stamp, () -> archive.getInputStream(entry)));
      }
    }
  }

  private static String path(SevenZArchiveEntry entry) {
    return FileNames.tidy(Objects.requireNonNullElse(entry.getName(), "unnamed"))
        + (entry.isDirectory() ? "/" : "");
  }

  private static InputStream keptOpen(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public void close() {}
    };
  }

  private void count(String path, long size) {
    limits.list();
    Limits.checkPath(path);
    if (!path.endsWith("/") && !FileNames.isPassedOver(path)) {
      bytes += Math.max(0, size);
      Limits.checkContents(++files, bytes);
    }
  }

  private void visit(Entry entry) {
    String path = entry.name();
    if (FileNames.pointsOutside(path)) {
      visitor.note(path + " points outside its archive, and was not read.");
    } else if (!path.isEmpty() && !path.endsWith("/") && !FileNames.isPassedOver(path)) {
      visitor.file(entry);
    }
  }
}
