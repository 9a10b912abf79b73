package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** An instructor's new lecture as slides and in a site, in a browser that has no network. */
class ExportIT {
  private static Kit kit;
  private static Path lecture;

  @BeforeAll
  static void writeALecture() throws Exception {
    kit = Kit.unpack();
    Run.expect(0, kit.course("new", "lecture", "un été"));
    lecture = kit.dir().resolve("notebooks/lectures/un été.ipynb");
  }

  @Test
  void slidesAreOneFileThatWorksOffline() throws Exception {
    Run.expect(0, kit.course("slides", lecture));
    Path alone =
        Files.move(lecture.resolveSibling("un été.slides.html"), Kit.folder().resolve("s.html"));
    Run.expect(0, Kit.browser("exported_pages.py", "slides", alone));
  }

  @Test
  void aSiteWorksOfflineAndItsLinksLeadToPages() throws Exception {
    Files.writeString(kit.dir().resolveSibling("outside.txt"), "private");
    Path index =
        Kit.notebook(
            kit.dir().resolve("notebooks/index.ipynb"),
            List.of(
                """
                # The course
                [Manual](../docs/cli.md#exit-status), [stub](../exercises/src/dekker/Dekker.java)
                and [a file outside](../../outside.txt).
                """));
    Path site = Kit.folder();
    Run.expect(0, kit.course("site", site, index, lecture));
    assertThat(site.resolve("index.html")).content().doesNotContain("outside.txt");
    Path moved = Files.move(site, Kit.folder().resolve("moved"));
    Run.expect(0, Kit.browser("exported_pages.py", "site", moved.resolve("index.html")));
  }
}
