package interleave.cli.kernel;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;

/** What kernel.json starts: {@code ijava|jjava CONNECTION_FILE}. */
public final class KernelMain {
  private KernelMain() {}

  /** Serves one notebook until Jupyter says stop. */
  public static void main(String[] args) throws Exception {
    Logger.getLogger("").setLevel(Level.WARNING);
    findHome();
    endWithJupyter();
    if (args[0].equals("ijava")) {
      IJavaKernel.serve(Path.of(args[1]));
    } else {
      Class.forName("org.dflib.jjava.distro.JJava")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[] {args[1]});
    }
    System.exit(0);
  }

  /** An installed kernel outlives moves of the kit and serves many copies: use the notebook's. */
  private static void findHome() {
    for (Path dir = Path.of("").toAbsolutePath(); dir != null; dir = dir.getParent()) {
      if (Files.isRegularFile(dir.resolve("course"))
          && Files.isDirectory(dir.resolve("notebooks"))) {
        System.setProperty("interleave.home", dir.toString());
        return;
      }
    }
  }

  /** A Jupyter that is killed says nothing, and would leave this JVM running for ever. */
  private static void endWithJupyter() {
    ProcessHandle.current()
        .parent()
        .filter(parent -> Long.toString(parent.pid()).equals(System.getenv("JPY_PARENT_PID")))
        .ifPresent(
            parent -> {
              var unused = parent.onExit().thenRun(() -> System.exit(0));
            });
  }
}
