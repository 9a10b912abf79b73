package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;

/** Two weeks of a course, through the real launchers. */
class UpdateIT {
  private static final String DEKKER = "exercises/src/dekker/";

  @Test
  void aFolderTakesNextWeeksHandoutAndItsJars() throws Exception {
    Kit instructor = Kit.unpack();
    Kit student = new Kit(Kit.folder().resolve("my course"));
    assertThat(
            Run.expect(0, instructor.bare("handout", student.dir(), "--only", "0", "dekker")).out())
        .contains("./course grade 0 dekker --submissions");
    Path solution = instructor.dir().resolve(DEKKER + "solution/Dekker.java");
    Path answer = student.dir().resolve(DEKKER + "Dekker.java");
    Files.copy(solution, answer, StandardCopyOption.REPLACE_EXISTING);
    Files.writeString(instructor.dir().resolve("runtime/python/added.py"), "");
    Kit next = new Kit(Kit.folder().resolve("week 2"));
    Run.expect(0, instructor.bare("handout", next.dir(), "--only", "2"));

    assertThat(Run.expect(0, student.bare("update", next.dir())).out()).contains("New exercises");
    assertThat(student.dir().resolve("runtime/python/added.py")).exists();
    assertThat(answer).hasSameTextualContentAs(solution);
    assertThat(Run.expect(0, next.bare("update", "--into", student.dir())).out())
        .startsWith("Nothing to do");

    // As an update leaves it that is killed between removing the old jars and renaming the new.
    Files.move(student.dir().resolve("runtime"), student.dir().resolve("runtime-001"));
    assertThat(Run.expect(0, student.bare("grade", "--list")).out())
        .contains("dekker", "stack-spec");
  }
}
