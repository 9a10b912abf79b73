package interleave.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "site",
    mixinStandardHelpOptions = true,
    description = {
      "Run the course and write it as a static site.",
      "The site starts at index.html, and needs no server and no network."
    })
final class SiteCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "DIR",
      description = "A new or empty folder, or an earlier site.")
  private Path folder = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "PATH",
      description = "Only these notebooks or folders (default: the course).")
  private List<Path> paths = new ArrayList<>();

  @Mixin private final KernelOption option = new KernelOption();

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Path> notebooks = NotebookFiles.find(paths);
    Path out = OutputFolder.claim(folder);
    return Jupyter.setUp(option.kernel)
        .run("main.py", "site", "--home=" + Home.dir(), "--out=" + out, notebooks);
  }
}
