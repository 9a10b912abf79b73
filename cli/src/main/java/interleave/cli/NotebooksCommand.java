package interleave.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "notebooks",
    mixinStandardHelpOptions = true,
    description = {
      "Run notebooks without a browser.",
      "The files stay unchanged. Exits 1, naming the cell, if a notebook fails."
    })
final class NotebooksCommand implements Callable<Integer> {
  @Parameters(paramLabel = "PATH", description = "Notebooks or folders (default: the course).")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Keep the executed copies here, as .ipynb and .html.")
  private @Nullable Path out;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The longest that one cell may take (default: ${DEFAULT-VALUE}).")
  private int timeout = 300;

  @Option(
      names = "--one-jvm",
      description =
          "Give each notebook a new JShell, but no new JVM. That is much quicker. They then share"
              + " the library's static fields, and work in the first one's folder.")
  private boolean oneJvm;

  @Mixin private final KernelOption option = new KernelOption();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (timeout < 1) {
      throw new UserError("--timeout must be at least 1 second.");
    }
    if (oneJvm && option.kernel != Kernel.IJAVA) {
      throw new UserError("--one-jvm works only with --kernel ijava.");
    }
    List<Path> notebooks = NotebookFiles.find(paths);
    List<String> keep = out == null ? List.of() : List.of("--out=" + OutputFolder.claim(out));
    return Jupyter.setUp(option.kernel)
        .run(
            "main.py",
            "notebooks",
            "--home=" + Home.dir(),
            "--timeout=" + timeout,
            oneJvm ? List.of("--one-jvm") : List.of(),
            keep,
            notebooks);
  }
}
