package interleave.internal.grading.intake;

import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.exercise.Rejected;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** A class's submissions. Keep it open until every student's has been read. */
public final class Download implements Closeable {
  private static final int MAX_WRAPPERS = 8;

  private final Path given;
  private final Path out;
  private final List<ZipFile> zips = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private Roster roster = Roster.plain(List.of());

  private Download(Path given, Path out) {
    this.given = given;
    this.out = out.toAbsolutePath().normalize();
  }

  /** {@code out} is passed over if it lies in the folder. */
  public static Download open(Path zipOrFolder, Path out) throws IOException {
    if (!Files.isDirectory(zipOrFolder) && !Files.isRegularFile(zipOrFolder)) {
      throw new GradingException("There is no folder or zip " + zipOrFolder + ".");
    }
    Download download = new Download(zipOrFolder, out);
    try {
      download.read();
    } catch (IOException | RuntimeException e) {
      download.close();
      throw e;
    }
    return download;
  }

  public Platform platform() {
    return roster.platform();
  }

  public List<Student> students() {
    return roster.students();
  }

  /** What an instructor should look at, and that belongs to no student. */
  public List<String> notes() {
    return Stream.concat(notes.stream(), roster.notes().stream()).toList();
  }

  @Override
  public void close() throws IOException {
    for (ZipFile zip : zips) {
      zip.close();
    }
  }

  private void read() throws IOException {
    Node node = DiskNode.of(given);
    try {
      Node top = node.isFolder() ? node : unzipped(given, notes);
      roster = ofPlatform(top, notes, MAX_WRAPPERS).orElse(roster);
      if (roster.students().isEmpty()) {
        boolean oneUpload = !node.isFolder() && Wrappers.isOneUpload(contents(top));
        roster = Roster.plain(oneUpload ? List.of(node) : unwrapped(top));
      }
    } catch (Rejected e) {
      throw new GradingException(
          "Cannot read %s. %s If it opens elsewhere, unpack it and give the folder."
              .formatted(given, e.reason()));
    }
    if (roster.students().isEmpty()) {
      throw new GradingException(
          given
              + " holds no submissions. It needs a platform's download, or a folder or zip for"
              + " each student, and --out must be another folder.");
    }
  }

  /** A platform's names, in this folder or in the only folder or the zips that it holds. */
  private Optional<Roster> ofPlatform(Node folder, List<String> told, int depth)
      throws IOException {
    List<Node> nodes = contents(folder);
    Optional<Roster> found = Roster.ofPlatform(folder.name(), nodes);
    if (found.isPresent() || depth == 0) {
      return found;
    }
    List<Node> folders = nodes.stream().filter(Node::isFolder).toList();
    List<Node> archives =
        nodes.stream().filter(n -> !n.isFolder() && Roster.holdsFiles(n)).toList();
    List<String> inner = new ArrayList<>();
    // The zip that a folder was unpacked from may still lie beside it.
    boolean wrapped =
        folders.size() == 1
            && archives.stream()
                .allMatch(a -> FileNames.withoutArchive(a.name()).equals(folders.get(0).name()));
    if (wrapped) {
      found = ofPlatform(folders.get(0), inner, depth - 1);
    } else if (folders.isEmpty() && !archives.isEmpty()) {
      found = ofZips(archives, inner);
    }
    if (found.isPresent()) {
      told.addAll(Roster.notes(nodes.stream().filter(node -> !Roster.holdsFiles(node)).toList()));
      told.addAll(inner);
    }
    return found;
  }

  /** A download that was not unpacked, in one zip or several. */
  private Optional<Roster> ofZips(List<Node> archives, List<String> told) throws IOException {
    List<Node> all = new ArrayList<>();
    for (Node archive : archives) {
      Optional<Path> file = archive.onDisk().filter(path -> path.toFile().isFile());
      if (file.isEmpty()) {
        return Optional.empty();
      }
      try {
        Node top = unzipped(file.get(), told);
        if (archives.size() == 1) {
          return ofPlatform(top, told, MAX_WRAPPERS);
        }
        if (Roster.ofPlatform(top.name(), contents(top)).isEmpty()) {
          return Optional.empty();
        }
        all.addAll(contents(top));
      } catch (Rejected oneStudents) {
        return Optional.empty();
      }
    }
    return Roster.ofPlatform("", all);
  }

  /** The students' folders and zips, which may be inside wrapper folders. */
  private List<Node> unwrapped(Node top) throws IOException {
    List<Node> outermost = contents(top);
    List<Node> nodes = outermost;
    List<Node> strays = new ArrayList<>();
    StringBuilder path = new StringBuilder();
    for (int depth = 0; depth < MAX_WRAPPERS; depth++) {
      List<Node> holders = nodes.stream().filter(Roster::holdsFiles).toList();
      if (holders.size() != 1
          || !holders.get(0).isFolder()
          || Roster.plain(nodes).students().size() > 1) {
        break;
      }
      Node wrapper = holders.get(0);
      nodes.stream().filter(node -> !node.equals(wrapper)).forEach(strays::add);
      path.append(wrapper.name()).append('/');
      nodes = contents(wrapper);
      if (Wrappers.isOneUpload(nodes)) {
        break;
      }
      if (Wrappers.isClass(nodes)) {
        notes.add(path + " was taken for a wrapper folder: each thing in it has a row.");
        notes.addAll(Roster.notes(strays));
        return nodes;
      }
    }
    return outermost;
  }

  private Node unzipped(Path file, List<String> told) throws IOException {
    ZipFile zip = Zips.open(file);
    zips.add(zip);
    return ZipFolder.of(FileNames.withoutArchive(file.getFileName().toString()), zip, told::add);
  }

  private List<Node> contents(Node folder) throws IOException {
    List<Node> nodes = new ArrayList<>();
    for (Node node : folder.children()) {
      Optional<Path> path = node.onDisk().map(file -> file.toAbsolutePath().normalize());
      if (!FileNames.isLitter(node.name()) && path.filter(out::startsWith).isEmpty()) {
        // The instructor may link to an upload. Links further down may be a student's.
        boolean follow =
            node.isLink() && path.isPresent() && folder.onDisk().equals(Optional.of(given));
        nodes.add(follow ? DiskNode.of(path.get()) : node);
      }
    }
    return nodes;
  }
}
