package interleave.cli;

import interleave.internal.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "install",
    mixinStandardHelpOptions = true,
    description = {
      "Register the kernel with Jupyter, VS Code or JupyterHub.",
      "It gets its own copy of the library, so the course can be moved or rebuilt. Install again"
          + " to update that copy."
    })
final class KernelInstallCommand implements Callable<Integer> {
  private static final String EXTENSION = "labextensions/interleave";

  @Option(names = "--user", description = "For this user (the default).")
  private boolean user;

  @Option(
      names = "--prefix",
      paramLabel = "DIR",
      description = "Under DIR/share/jupyter, where DIR is a Python environment or /usr/local.")
  private @Nullable Path prefix;

  @Mixin private final KernelOption option = new KernelOption();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (user && prefix != null) {
      throw new UserError("Give --user or --prefix, not both.");
    }
    Path data =
        prefix == null ? userData(Child.OS, System.getenv()) : prefix.resolve("share/jupyter");
    Path folder = data.resolve("kernels").resolve(Kernel.NAME).toAbsolutePath().normalize();
    if (Files.exists(folder) && !Files.exists(folder.resolve("kernel.json"))) {
      throw new UserError(folder + " exists and is not a kernel: move it away first.");
    }
    Path jar = option.kernel.jar();

    // Built aside, so that a failure leaves an earlier installation working.
    Path draft = data.resolve("." + Kernel.NAME + "-draft");
    Trees.delete(draft);
    Folders.copy(Home.runtime().resolve("lib"), draft.resolve("lib"));
    Files.copy(jar, draft.resolve("kernel.jar"));
    Files.writeString(
        draft.resolve("kernel.json"),
        option.kernel.spec(folder.resolve("lib"), folder.resolve("kernel.jar")));
    Trees.delete(folder);
    Files.createDirectories(folder.getParent());
    Files.move(draft, folder);
    System.out.println("Installed the kernel \"" + Kernel.DISPLAY_NAME + "\" in " + folder);
    Path extension = data.resolve(EXTENSION).toAbsolutePath().normalize();
    Trees.delete(extension);
    Folders.copy(Home.runtime().resolve("python").resolve(EXTENSION), extension);
    System.out.println("Installed the JupyterLab extension for predictions in " + extension);
    return 0;
  }

  /** Where Jupyter looks for a user's kernels. */
  static Path userData(String os, Map<String, String> environment) {
    String chosen = environment.getOrDefault("JUPYTER_DATA_DIR", "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen);
    }
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    if (os.startsWith("windows")) {
      return Path.of(environment.getOrDefault("APPDATA", home), "jupyter");
    }
    if (os.startsWith("mac")) {
      return Path.of(home, "Library", "Jupyter");
    }
    String xdg = environment.getOrDefault("XDG_DATA_HOME", "");
    return xdg.isEmpty() ? Path.of(home, ".local", "share", "jupyter") : Path.of(xdg, "jupyter");
  }
}
