package interleave.cli;

import interleave.internal.Trees;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Throwaway accounts of this machine, and a folder that they can enter. Closing removes both. */
final class HubClass implements AutoCloseable {
  final String password = UUID.randomUUID().toString();
  final Path folder = Files.createTempDirectory("interleave-hub").toRealPath();
  private final List<String> made = new ArrayList<>();

  HubClass() throws IOException {
    HubFolder.permit(folder, "rwxr-xr-x");
  }

  /** Its home is open to all, as on many systems. useradd refuses a name that is taken. */
  HubAccount enrol() throws Exception {
    String name = "interleave-" + UUID.randomUUID().toString().substring(0, 8);
    Path home = folder.resolve(name);
    Run.expect(0, Child.command("useradd", "--create-home", "--home-dir", home, name));
    made.add(name);
    HubFolder.permit(home, "rwxr-xr-x");
    Path line = Files.writeString(Kit.folder().resolve("password"), name + ":" + password + "\n");
    Run.expect(0, Child.command("chpasswd").redirectInput(line.toFile()));
    return HubAccount.find(name).orElseThrow();
  }

  /** Starts the hub's environment with the tests' packages, so that pip only adds JupyterHub. */
  static void lendJupyterLab(HubPython python) throws Exception {
    Path own = Kit.PYTHON.getParent().getParent();
    Path lent = python.hub().environment();
    Run.expect(0, Child.command(python.base(), "-m", "venv", "--without-pip", lent));
    if (!own.relativize(TinyKit.site(own)).equals(lent.relativize(TinyKit.site(lent)))) {
      return; // Another version of Python: the set-up installs everything.
    }
    for (String part : List.of("lib", "share", "etc")) {
      try (Stream<Path> files = Files.walk(own.resolve(part))) {
        for (Path file : files.toList()) {
          link(file, lent.resolve(own.relativize(file)));
        }
      }
    }
  }

  private static void link(Path from, Path to) throws IOException {
    if (Files.isDirectory(from, LinkOption.NOFOLLOW_LINKS)) {
      Files.createDirectories(to);
      return;
    }
    try {
      Files.createLink(to, from);
    } catch (FileSystemException anotherDisk) {
      Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES);
    }
  }

  @Override
  public void close() throws IOException {
    List<String> left = new ArrayList<>();
    for (String name : made) {
      ProcessHandle.allProcesses()
          .filter(process -> process.info().user().orElse("").equals(name))
          .forEach(ProcessHandle::destroyForcibly);
      if (Child.command("userdel", "--force", name).start().onExit().join().exitValue() != 0) {
        left.add(name);
      }
    }
    Trees.delete(folder);
    if (!left.isEmpty()) {
      throw new IOException("userdel could not remove " + left);
    }
  }
}
