package interleave.internal.grading.intake;

import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A folder in the zip of a whole class. */
final class ZipFolder implements Node {
  private static final int DEEPEST = 64;

  private final String name;
  private final Map<String, ZipFolder> folders = new HashMap<>();
  private final Map<String, Node> files = new HashMap<>();

  private ZipFolder(String name) {
    this.name = name;
  }

  /** The top of the zip. What cannot be placed in it is told to {@code notes}. */
  static ZipFolder of(String name, ZipFile zip, Consumer<String> notes) {
    ZipFolder top = new ZipFolder(name);
    for (Enumeration<? extends ZipEntry> all = zip.entries(); all.hasMoreElements(); ) {
      ZipEntry entry = all.nextElement();
      String path = Zips.path(entry);
      if (FileNames.pointsOutside(path)) {
        notes.accept(path + " points outside its zip, and was not read.");
      } else if (!top.add(path, zip, entry)) {
        notes.accept(path + " is in the zip twice, and only one was read.");
      }
    }
    return top;
  }

  private boolean add(String path, ZipFile zip, ZipEntry entry) {
    String[] names = path.split("/+", DEEPEST);
    ZipFolder folder = this;
    for (int i = 0; i < names.length - 1; i++) {
      folder = folder.folders.computeIfAbsent(names[i], ZipFolder::new);
      // A class's Python environments have a million files, which need not be kept in memory.
      if (FileNames.isLitter(names[i])) {
        return true;
      }
    }
    String last = names[names.length - 1];
    Saved.Stamp stamp = Zips.stamp(entry, true);
    Entry file = new Entry(last, entry.getSize(), stamp, () -> zip.getInputStream(entry));
    return last.isEmpty() || folder.files.put(last, file) == null;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean isFolder() {
    return true;
  }

  @Override
  public List<Node> children() {
    return Stream.<Node>concat(folders.values().stream(), files.values().stream())
        .sorted(Comparator.comparing(Node::name))
        .toList();
  }

  @Override
  public InputStream open() throws IOException {
    throw new IOException(name + " is a folder.");
  }

  @Override
  public long size() {
    return 0;
  }

  @Override
  public Saved.Stamp stamp() {
    return Saved.Stamp.NONE;
  }
}
