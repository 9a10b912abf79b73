package interleave.internal.grading.handout;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Brings in the jars. Those in use are never touched: the new ones come beside them, in runtime-001
 * or a later number, and the launcher takes the last such folder. Once no other program uses any,
 * that one becomes runtime again.
 */
final class RuntimeUpdate {
  private static final String PLAIN = "runtime";

  private final Disk disk;
  private final Incoming incoming;
  private final Manifest manifest;
  private final Report report;

  RuntimeUpdate(Disk disk, Incoming incoming, Manifest manifest, Report report) {
    this.disk = disk;
    this.incoming = incoming;
    this.manifest = manifest;
    this.report = report;
  }

  /** One rename makes all the new jars the current ones. */
  void install() throws IOException {
    String current = current();
    if (holdsIncoming(current)) {
      return;
    }
    String draft = Disk.SCRATCH + PLAIN;
    for (String name : incomingNames()) {
      disk.create(draft + "/" + name, incoming.content(Incoming.RUNTIME + name));
    }
    int number = current.equals(PLAIN) ? 0 : Integer.parseInt(current.replace(PLAIN + "-", ""));
    disk.move(draft, String.format(Locale.ROOT, "%s-%03d", PLAIN, number + 1));
    report.newRuntime();
  }

  /** Removes the jars that nothing uses. Call it last: they may be those of this very program. */
  void tidy() throws IOException {
    String current = current();
    for (String folder : folders()) {
      if (!folder.equals(current) && !inUse(folder)) {
        backUpAdditions(folder);
        rename(folder, Disk.SCRATCH + "old-" + folder);
      }
    }
    if (folders().equals(List.of(current)) && !current.equals(PLAIN) && !inUse(current)) {
      // The launcher's archives of classes are known by the jars' path, which now has other jars.
      disk.delete(".course/builds");
      rename(current, PLAIN);
    }
  }

  /** The folder that the launcher runs. */
  String current() throws IOException {
    List<String> folders = folders();
    return folders.isEmpty() ? PLAIN : folders.get(folders.size() - 1);
  }

  private List<String> folders() throws IOException {
    return Tree.list(disk.file("")).stream()
        .filter(Files::isDirectory)
        .map(folder -> folder.getFileName().toString())
        .filter(name -> name.matches(PLAIN + "(-\\d{3})?"))
        .toList();
  }

  private List<String> incomingNames() {
    return incoming.paths().stream()
        .filter(path -> path.startsWith(Incoming.RUNTIME))
        .map(path -> path.substring(Incoming.RUNTIME.length()))
        .toList();
  }

  private boolean holdsIncoming(String folder) throws IOException {
    List<String> names = incomingNames();
    for (String name : names) {
      byte[] wanted = incoming.content(Incoming.RUNTIME + name);
      if (disk.read(folder + "/" + name).filter(has -> Fingerprint.alike(has, wanted)).isEmpty()) {
        return false;
      }
    }
    // A jar that the handout has dropped must go, but one that the student added may stay.
    Set<String> known = manifest.paths();
    return Tree.files(disk.file(folder)).stream()
        .allMatch(name -> names.contains(name) || !known.contains(Incoming.RUNTIME + name));
  }

  private void backUpAdditions(String folder) throws IOException {
    Set<String> known = manifest.paths();
    for (String name : Tree.files(disk.file(folder))) {
      String path = Incoming.RUNTIME + name;
      byte[] content = Files.readAllBytes(disk.file(folder + "/" + name));
      // No two builds of a jar need be equal, so a jar is known by its name.
      if (name.endsWith(".jar") ? !known.contains(path) : !manifest.handedOut(path, content)) {
        report.replaced(path, disk.backUp(path, content));
      }
    }
  }

  /** JupyterLab and its kernels start new JVMs from the jars that they were started with. */
  private boolean inUse(String folder) {
    String jars = disk.file(folder).resolve("lib").toString();
    return ProcessHandle.allProcesses()
        .filter(process -> !process.equals(ProcessHandle.current()))
        .anyMatch(process -> process.info().commandLine().orElse("").contains(jars));
  }

  private void rename(String from, String to) throws IOException {
    try {
      disk.move(from, to);
    } catch (FileSystemException open) {
      // Windows renames no folder with an open file in it. A later update tries again.
    }
  }
}
