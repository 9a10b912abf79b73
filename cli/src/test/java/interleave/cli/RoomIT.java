package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Predictions, folds and long counterexamples, by keyboard and on a projector's screen. */
class RoomIT {
  private static Kit kit;
  private static Path notebook;

  @BeforeAll
  static void addTheNotebookAndItsFigure() throws Exception {
    kit = Kit.unpack();
    notebook = kit.dir().resolve("notebooks/room/room.ipynb");
    Folders.copy(Home.dir().resolve("cli/src/test/resources/room"), notebook.getParent());
  }

  @Test
  void inJupyterLab() throws Exception {
    try (Run lab = new Run(kit.course("lab", "--no-browser"))) {
      Run.expect(0, Kit.browser("room.py", "lab", lab.await("http://\\S+token=\\w+(?=\\s)")));
    }
  }

  @Test
  void onTheSite() throws Exception {
    Path site = Kit.folder();
    Run.expect(0, kit.course("site", site, notebook));
    Run.expect(0, Kit.browser("room.py", "site", site.resolve("room/room.html")));
  }

  @Test
  void onSlides() throws Exception {
    Path slides = Kit.folder().resolve("room.html");
    Run.expect(0, kit.course("slides", notebook, "--out", slides));
    Run.expect(0, Kit.browser("room.py", "slides", slides));
  }

  @Test
  void eachMalformedPredictionIsNamed() throws Exception {
    Path file =
        Kit.notebook(
            Kit.folder().resolve("bad.ipynb"),
            List.of(
                prediction("**No.**", "**No.**"),
                prediction("**Right.**", "**Right.**"),
                prediction("**Right.**", "**Wrong.**"),
                prediction("**Right.**"),
                prediction("**No.**", "**Right.**").replaceFirst("</details>", ""),
                prediction("**No.**", "**Right.**")));
    assertThat(Run.expect(1, kit.course("notebooks", file)).err())
        .containsSubsequence(
            "cell 1:",
            "has 0 choices marked **Right.**",
            "cell 2:",
            "has 2 choices marked **Right.**",
            "cell 3:",
            "must start with **Right.** or **No.**",
            "cell 4:",
            "needs at least two",
            "cell 5:",
            "is a </details> missing")
        .doesNotContain("cell 6");
  }

  private static String prediction(String... reasons) {
    StringBuilder cell = new StringBuilder("# A question\n\n**Predict.** Which?\n\n");
    for (String reason : reasons) {
      cell.append("<details><summary>This</summary>\n\n" + reason + " Because.\n\n</details>\n");
    }
    return cell.toString();
  }
}
