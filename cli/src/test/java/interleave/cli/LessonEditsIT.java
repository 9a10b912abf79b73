package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.cli.edits.Edits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * A cell's checks speak of the cell as it stands. This makes the edits that the lessons suggest.
 */
class LessonEditsIT {
  @Test
  void theFoldedAnswersAreTrue() throws Exception {
    List<String> lessons = new ArrayList<>();
    for (Path file : CourseFilesTest.notebooks()) {
      CourseFilesTest.cells(file, "code")
          .forEach(cell -> lessons.add(CourseFilesTest.source(cell)));
    }
    assertThat(Home.dir().resolve("cli/src/test/java/interleave/cli/edits").toFile().list())
        .as("the chapters that Edits.all() lists, and Edits itself")
        .hasSize(Edits.all().size() + 1);
    Path folder = Kit.folder();
    for (Edits chapter : Edits.all()) {
      Kit.notebook(folder.resolve(chapter + ".ipynb"), chapter.cells(lessons));
    }
    assertThat(Run.expect(0, Kit.unpack().course("notebooks", "--one-jvm", folder)).out())
        .contains(Edits.all().size() + " passed");
  }
}
