package interleave.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Steppers, puzzles and pictures in Chromium, several to a page. */
class ViewsIT {
  private static Kit kit;
  private static Path notebook;

  @BeforeAll
  static void addANotebookWithEveryView() throws Exception {
    kit = Kit.unpack();
    notebook = Files.createDirectories(kit.dir().resolve("notebooks")).resolve("views.ipynb");
    Files.copy(Home.dir().resolve("cli/src/test/resources/views.ipynb"), notebook);
  }

  @Test
  void theyWorkInJupyterLabAndFollowItsTheme() throws Exception {
    try (Run lab = new Run(kit.course("lab", "--no-browser"))) {
      Run.expect(0, Kit.browser("views.py", "lab", lab.await("http://\\S+token=\\w+(?=\\s)")));
    }
  }

  @Test
  void theyWorkOnASlideWithTheNetworkOff() throws Exception {
    Path slides = Kit.folder().resolve("views.html");
    Run.expect(0, kit.course("slides", notebook, "--out", slides));
    Run.expect(0, Kit.browser("views.py", "slides", slides));
  }
}
