package interleave.internal.grading.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import interleave.grader.Fixture;
import interleave.internal.grading.exercise.Exercise;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Files with times, as a folder or an archive. */
final class Bundle {
  static final LocalDateTime NOON = LocalDateTime.of(2025, 5, 18, 12, 0);

  private record Item(String path, Supplier<byte[]> bytes, LocalDateTime time) {
    FileTime saved() {
      return FileTime.from(time.atZone(ZoneId.systemDefault()).toInstant());
    }
  }

  private final List<Item> items = new ArrayList<>();
  private String comment = "";

  /** A right answer that {@link #marks} can tell from the others. */
  static String answer(String className, String mark) {
    return Fixture.answer(className, Fixture.RIGHT, "static final int MARK_" + mark + " = 1;")
        .text();
  }

  /** For each candidate, the mark that {@link #answer} gave it, or "none". */
  static List<String> marks(Submission submission, Exercise exercise) {
    return submission.candidates(exercise).stream()
        .map(copy -> Pattern.compile("MARK_(\\w+)").matcher(copy.source().text()))
        .map(mark -> mark.find() ? mark.group(1) : "none")
        .toList();
  }

  static String notebook(String output, String... cells) {
    List<Map<String, Object>> json =
        Arrays.stream(cells)
            .map(
                code ->
                    Map.<String, Object>of(
                        "cell_type", "code", "source", List.of(code), "outputs", List.of(output)))
            .toList();
    return new Gson().toJson(Map.of("cells", json));
  }

  static Bundle of(String path, String text) {
    return new Bundle().with(path, text);
  }

  Bundle with(String path, String text) {
    return with(path, text, NOON);
  }

  Bundle with(String path, String text, LocalDateTime time) {
    return with(path, text.getBytes(UTF_8), time);
  }

  Bundle with(String path, byte[] bytes) {
    return with(path, bytes, NOON);
  }

  Bundle with(String path, byte[] bytes, LocalDateTime time) {
    items.add(new Item(path, () -> bytes, time));
    return this;
  }

  Bundle comment(String text) {
    comment = text;
    return this;
  }

  Bundle under(String prefix) {
    Bundle moved = new Bundle();
    items.forEach(item -> moved.with(prefix + item.path, item.bytes.get(), item.time));
    return moved;
  }

  Path folder(Path root) throws IOException {
    for (Item item : items) {
      Path file = root.resolve(item.path);
      Files.createDirectories(file.getParent());
      Files.setLastModifiedTime(Files.write(file, item.bytes.get()), item.saved());
    }
    return root;
  }

  /** Its times have no zone. */
  byte[] zip() throws IOException {
    return zip(UTF_8);
  }

  byte[] zip(Charset names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
      zip.setComment(comment);
      zip.setLevel(1);
      for (Item item : items) {
        ZipEntry entry = new ZipEntry(item.path);
        entry.setTimeLocal(item.time);
        zip.putNextEntry(entry);
        zip.write(item.bytes.get());
      }
    }
    return bytes.toByteArray();
  }

  /** {@code compression} is "gz", "bzip2", "xz" or "". */
  byte[] tar(String compression) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(
            compression.isEmpty()
                ? bytes
                : new CompressorStreamFactory().createCompressorOutputStream(compression, bytes))) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
      for (Item item : items) {
        TarArchiveEntry entry = new TarArchiveEntry(item.path);
        entry.setSize(item.bytes.get().length);
        entry.setModTime(item.saved());
        tar.putArchiveEntry(entry);
        tar.write(item.bytes.get());
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  byte[] sevenZ(Path scratch) throws IOException {
    try (SevenZOutputFile archive = new SevenZOutputFile(scratch.toFile())) {
      for (Item item : items) {
        SevenZArchiveEntry entry = new SevenZArchiveEntry();
        entry.setName(item.path);
        archive.putArchiveEntry(entry);
        archive.write(item.bytes.get());
        archive.closeArchiveEntry();
      }
    }
    return Files.readAllBytes(scratch);
  }
}
