package interleave.cli;

import interleave.internal.TextFiles;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "lab",
    mixinStandardHelpOptions = true,
    description = {
      "Open the course in JupyterLab.",
      "Sets up what is missing, listens on loopback only and prints the URL. Ctrl-C stops it."
    })
final class LabCommand implements Callable<Integer> {
  private static final String LOOPBACK = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port to listen on (default: the first free one from 8888).")
  private @Nullable Integer port;

  @Option(names = "--no-browser", description = "Print the URL without opening a browser.")
  private boolean noBrowser;

  @Mixin private final KernelOption option = new KernelOption();

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<String> flags = new ArrayList<>();
    if (port != null) {
      requireFree(port);
      flags.addAll(List.of("--port=" + port, "--ServerApp.port_retries=0"));
    }
    if (noBrowser) {
      flags.add("--no-browser");
    }
    Jupyter jupyter = Jupyter.setUp(option.kernel);
    // Links from the lessons to the manual should open pages, not their source.
    preset(
        "docmanager-extension/plugin",
        "{\"defaultViewers\": {\"markdown\": \"Markdown Preview\"}}");
    preset("apputils-extension/notification", "{\"fetchNews\": \"false\"}");
    ProcessBuilder lab =
        jupyter.command(Home.runtime().resolve("python/lab.py"), "--ip=" + LOOPBACK, flags);
    // An empty token would switch authentication off.
    lab.environment().remove("JUPYTER_TOKEN", "");
    return Child.run(lab.directory(Home.dir().toFile())) == 0 ? 0 : Course.BAD_INPUT;
  }

  private static void requireFree(int port) {
    if (port < 1 || port > 65535) {
      throw new UserError("--port must be from 1 to 65535, not " + port + ".");
    }
    try {
      new ServerSocket(port, 1, InetAddress.getAllByName(LOOPBACK)[0]).close();
    } catch (IOException e) {
      throw new UserError(
          "Port " + port + " is in use or not allowed: choose another with --port.");
    }
  }

  /** Writes one of JupyterLab's settings files, unless the user has one already. */
  private static void preset(String plugin, String json) throws IOException {
    Path settings =
        Jupyter.folder("config")
            .resolve("lab/user-settings/@jupyterlab/" + plugin + ".jupyterlab-settings");
    if (!Files.exists(settings)) {
      TextFiles.write(settings, out -> out.append(json));
    }
  }
}
