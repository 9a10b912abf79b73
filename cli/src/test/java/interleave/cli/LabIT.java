package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class LabIT {
  private static final String LESSON = "notebooks/3-registers/3.1-the-space-of-registers.ipynb";

  /** A learner's first hour, with the zip, a JDK and Python, but no Maven. */
  @Test
  void anInterruptedSetUpIsFinishedAndTheLessonsRunInABrowser() throws Exception {
    Kit kit = Kit.unpack();
    Path python = Kit.folder();
    Files.createSymbolicLink(python.resolve("python3"), Kit.PYTHON.toRealPath());
    Run.expect(0, kit.bare("new", "lecture", "first"));
    ProcessBuilder lab = Kit.onPath(python, kit.bare("lab", "--no-browser"));
    lab.environment().remove(Kernel.OPTIONS); // This kernel is just as a learner has it.
    lab.environment().put("PIP_COMPILE", "false"); // Most of those modules are never imported.
    lab.environment().put("PIP_NO_DEPS", "true"); // The requirements name every package.
    Path venv = kit.dir().resolve(".course/venv");
    Run.expect(0, Child.command(Kit.PYTHON.toRealPath(), "-m", "venv", venv));
    Files.writeString(venv.resolve("venv.done"), "1");
    Files.writeString(venv.resolveSibling("pip.unfinished"), "JupyterLab");
    TinyKit.halfUnpack(venv, "websocket_client");

    try (Run run = new Run(lab)) {
      String url = run.await("http://\\S+token=\\w+(?=\\s)");
      assertThat(run.err()).contains("Installing JupyterLab");
      assertThat(url).matches("http://127\\.0\\.0\\.1:\\d+/lab/tree/notebooks/index\\.ipynb.*");
      assertThat(status(URI.create(url).resolve("/api/contents"))).isEqualTo(403);

      Run.expect(0, Kit.browser("lab_page.py", url, LESSON, "notebooks/lectures/first.ipynb"));

      List<ProcessHandle> children = run.handle().descendants().toList();
      assertThat(children).as("Jupyter and its kernels").hasSizeGreaterThan(1);
      run.handle().destroy();
      for (ProcessHandle child : children) {
        child.onExit().get(2, TimeUnit.MINUTES);
      }
    }

    ProcessBuilder later = kit.bare("lab", "--no-browser");
    later.environment().put("PIP_NO_INDEX", "1");
    try (Run run = new Run(later)) {
      run.await("token=");
      assertThat(run.err()).doesNotContain("Installing", "Creating");
    }
  }

  private static int status(URI uri) throws Exception {
    return HttpClient.newHttpClient()
        .send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.discarding())
        .statusCode();
  }
}
