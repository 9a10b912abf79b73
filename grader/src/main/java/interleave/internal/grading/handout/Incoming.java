package interleave.internal.grading.handout;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.exercise.Kit;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A handout that is to be brought in. It is read and checked whole, before anything is changed. */
final class Incoming {
  static final String RUNTIME = "runtime/";
  private static final int MAX_BYTES = 512 << 20;
  private static final Pattern ROOT =
      Pattern.compile("((?:[^/]+/){0,3}?)(handout\\.json|exercises/pom\\.xml)");

  private final Path source;
  private final Map<String, byte[]> files;
  private final Manifest manifest;
  private final Map<String, String> fingerprints = new TreeMap<>();

  /** From a folder or a zip, with or without folders around the handout. */
  Incoming(Path source) throws IOException {
    this.source = source;
    this.files = Files.isDirectory(source) ? readFolder() : readZip();
    byte[] record = files.remove(Manifest.FILE);
    if (record == null) {
      throw refusal(
          files.containsKey(RUNTIME + "ijava.jar")
              ? "is a handout of a release that had no updates. Ask for one written by this release"
              : "is not a handout: it has no " + Manifest.FILE + ", which ./course handout writes");
    }
    this.manifest =
        Manifest.parse(record, source)
            .orElseThrow(() -> damaged(Manifest.FILE + " cannot be read"));
    files.forEach((path, content) -> fingerprints.put(path, Fingerprint.of(content)));
    check();
  }

  Instant written() {
    return manifest.written();
  }

  Set<String> paths() {
    return files.keySet();
  }

  byte[] content(String path) {
    return Objects.requireNonNull(files.get(path), path);
  }

  Map<String, String> fingerprints() {
    return fingerprints;
  }

  Ipynb notebook(String path) {
    return Ipynb.parse(content(path)).orElseThrow(() -> damaged(path + " is not a valid notebook"));
  }

  /** The path of each exercise's answer file, by that of its folder. */
  Map<String, String> answers() {
    Map<String, String> answers = new TreeMap<>();
    for (String path : paths()) {
      String folder = Tree.folderOf(path);
      if (path.endsWith("Grader.java") && files.containsKey(folder + Exercise.SETTINGS)) {
        answers.put(folder, path.replaceFirst("Grader\\.java$", ".java"));
      }
    }
    return answers;
  }

  /**
   * An instructor may have added, corrected or removed a page by hand, but not a part that runs.
   */
  private void check() {
    manifest
        .files()
        .forEach(
            (path, fingerprint) -> {
              boolean program = path.startsWith(RUNTIME) || path.equals("course");
              if ((program || path.startsWith(Kit.EXERCISES)) && !files.containsKey(path)) {
                throw damaged(path + " is missing");
              }
              if (path.startsWith(RUNTIME) && !fingerprint.equals(fingerprints.get(path))) {
                throw damaged(path + " is not as it was written");
              }
            });
    if (paths().stream().noneMatch(path -> path.startsWith(RUNTIME + "lib/"))) {
      throw damaged("it has no jars");
    }
    answers()
        .forEach(
            (folder, answer) -> {
              String stub = fingerprints.get(folder + Exercise.SAVED_STUB);
              if (stub == null) {
                throw damaged(folder + Exercise.SAVED_STUB + " is missing");
              }
              if (!stub.equals(fingerprints.get(answer))) {
                throw refusal(
                    "has been worked in: " + answer + " is not the stub. Name a fresh handout");
              }
            });
    for (String path : paths()) {
      if (path.endsWith(Ipynb.SUFFIX)) {
        Ipynb notebook = notebook(path);
        Optional<Base> base = notebook.base();
        for (Cell cell : notebook.cells()) {
          if (!cell.exercise().isEmpty() && base.isPresent() && !base.get().has(cell)) {
            throw refusal(
                "has been worked in: a starter cell of "
                    + path
                    + " is not the stub. Name a fresh handout");
          }
        }
      }
    }
  }

  private Map<String, byte[]> readFolder() throws IOException {
    // Not deeper than a handout could be: this may be a whole home folder.
    int deepest = source.getNameCount() + 4;
    Path root =
        source.resolve(root(Tree.files(source, folder -> folder.getNameCount() <= deepest)));
    Map<String, byte[]> read = new TreeMap<>();
    long total = 0;
    for (String path : Tree.files(root)) {
      total += Files.size(root.resolve(path));
      requireSmall(total);
      read.put(path, Files.readAllBytes(root.resolve(path)));
    }
    return read;
  }

  private Map<String, byte[]> readZip() throws IOException {
    if (!Files.exists(source)) {
      throw refusal("does not exist");
    }
    try (ZipFile zip = openZip()) {
      Map<String, ZipEntry> entries = new TreeMap<>();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        // Some tools on Windows write backslashes.
        String path = entry.getName().replace('\\', '/').replaceFirst("^(\\.?/)+", "");
        if (path.matches("(.*/)?\\.\\./.*|[a-zA-Z]:.*")) {
          throw refusal("is not a handout: its entry " + entry.getName() + " leads outside it");
        }
        if (!path.isEmpty()
            && !path.endsWith("/")
            && Stream.of(path.split("/", -1)).noneMatch(Tree::isLitter)) {
          entries.put(path.replaceAll("/+", "/"), entry);
        }
      }
      String root = root(entries.keySet());
      Map<String, byte[]> read = new TreeMap<>();
      int total = 0;
      for (Map.Entry<String, ZipEntry> entry : entries.entrySet()) {
        if (entry.getKey().startsWith(root)) {
          byte[] content = unpack(zip, entry.getValue(), MAX_BYTES - total);
          total += content.length;
          read.put(entry.getKey().substring(root.length()), content);
        }
      }
      return read;
    } catch (ZipException | EOFException e) {
      throw refusal("is neither a folder nor a whole zip. If it is a download, get it again");
    }
  }

  private ZipFile openZip() throws IOException {
    try {
      return new ZipFile(source.toFile());
    } catch (ZipException perhapsNotUtf8) {
      return new ZipFile(source.toFile(), Charset.forName("IBM437"));
    }
  }

  private byte[] unpack(ZipFile zip, ZipEntry entry, int room) throws IOException {
    requireSmall(MAX_BYTES - room + entry.getSize());
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] content = in.readNBytes((int) Math.max(0, entry.getSize()));
      CRC32 crc = new CRC32();
      crc.update(content);
      if (crc.getValue() != entry.getCrc()) {
        throw damaged(entry.getName() + " has the wrong checksum");
      }
      return content;
    }
  }

  /** The one outermost folder that looks like a handout. */
  private String root(Collection<String> paths) {
    Set<String> found = new TreeSet<>();
    paths.stream()
        .map(ROOT::matcher)
        .filter(Matcher::matches)
        .forEach(match -> found.add(match.group(1)));
    List<String> roots =
        found.stream()
            .filter(root -> found.stream().filter(root::startsWith).count() == 1)
            .toList();
    if (roots.isEmpty()) {
      throw refusal(
          "is not a handout: it has no " + Manifest.FILE + ", which ./course handout writes");
    }
    if (roots.size() > 1) {
      throw refusal(
          "holds several copies of the course: " + String.join(", ", roots) + ". Name one handout");
    }
    return roots.get(0);
  }

  private void requireSmall(long bytes) {
    if (bytes > MAX_BYTES) {
      throw refusal("is too large for a handout: the limit is " + (MAX_BYTES >> 20) + " MiB");
    }
  }

  private GradingException damaged(String what) {
    return refusal("is damaged or incomplete: " + what + ". Download or unpack it again");
  }

  private GradingException refusal(String why) {
    return new GradingException(source + " " + why + ". Nothing was changed.");
  }
}
