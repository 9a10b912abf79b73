package interleave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import interleave.internal.Install;
import interleave.internal.TextFiles;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;

/** Jupyter with the course's kernel, kept apart from any Jupyter that the user has. */
final class Jupyter {
  private final Python python;
  private final Path kernels;

  private Jupyter(Python python, Path kernels) {
    this.python = python;
    this.kernels = kernels;
  }

  /** Installs what is missing and registers the kernel. */
  static Jupyter setUp(Kernel kernel) throws IOException, InterruptedException {
    Path jar = kernel.jar();
    Python python = Python.withJupyter();
    String spec = kernel.spec(Home.runtime().resolve("lib"), jar);
    // A folder per spec, so that runs on other kernels, JDKs or builds can go on side by side.
    Path kernels = folder("specs").resolve(UUID.nameUUIDFromBytes(spec.getBytes(UTF_8)).toString());
    TextFiles.write(
        kernels.resolve("kernels").resolve(Kernel.NAME).resolve("kernel.json"),
        out -> out.append(spec));
    new Thread(Jupyter::checkFonts).start();
    return new Jupyter(python, kernels);
  }

  /** One of Jupyter's own folders inside the kit. */
  static Path folder(String name) throws IOException {
    return Files.createDirectories(Home.state().resolve("jupyter").resolve(name));
  }

  Python python() {
    return python;
  }

  /** Python with these arguments, seeing the course's kernel and settings. */
  ProcessBuilder command(Object... arguments) throws IOException {
    ProcessBuilder command = python.command(arguments);
    Map<String, String> environment = command.environment();
    environment.put("JUPYTER_PATH", kernels.toString());
    environment.put("JUPYTER_CONFIG_DIR", folder("config").toString());
    environment.put("JUPYTER_DATA_DIR", folder("data").toString());
    environment.put("JUPYTER_RUNTIME_DIR", folder("runtime").toString());
    environment.put("IPYTHONDIR", folder("ipython").toString());
    return command;
  }

  /** Runs one of the kit's Python scripts and returns its exit status. */
  int run(String script, Object... arguments) throws IOException, InterruptedException {
    Path file = Home.runtime().resolve("python").resolve(script);
    return Child.run(command("-B", file, Child.command(arguments).command()));
  }

  /** Only charts need fonts, so their absence is a warning. */
  private static void checkFonts() {
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 12)
          .getStringBounds("x", new FontRenderContext(null, true, true));
    } catch (RuntimeException | LinkageError | InternalError e) {
      System.err.println(
          "Java finds no font to draw charts with: install one (" + Install.FONTS.advice() + ").");
    }
  }
}
