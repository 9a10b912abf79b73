package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ManualIT {
  @Test
  void theSamplesInTheManualRunAsCells() throws Exception {
    Kit kit = Kit.unpack();
    Path folder = kit.dir().resolve("samples");
    Pattern sample = Pattern.compile("(?ms)^ *```java *\\R(.*?)^ *```");
    int pages = 0;
    for (Path page : CourseFilesTest.manual()) {
      List<String> cells =
          sample.matcher(Files.readString(page)).results().map(found -> found.group(1)).toList();
      if (!cells.isEmpty()) {
        Kit.notebook(folder.resolve(page.getFileName() + ".ipynb"), cells);
        pages++;
      }
    }
    assertThat(Run.expect(0, kit.course("notebooks", "--one-jvm", folder)).out())
        .contains(pages + " passed, 0 failed");
  }
}
