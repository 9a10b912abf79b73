package interleave.internal.grading.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.grader.Fixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Chapter 1 was set, and the instructor names no exercise. */
class ScopeTest {
  @TempDir Path dir;
  private Classroom room;

  @BeforeEach
  void makeClass() throws IOException {
    room = new Classroom(dir);
    room.named = false;
    room.upload("student-01/Spin.java", Fixture.text("Spin", Fixture.RIGHT));
    room.upload("student-01/Twirl.java", room.kit.exercise("twirl").stub().text());
  }

  private void giveSheet() throws IOException {
    room.sheet = Fixture.write(dir.resolve("s.csv"), "Username,W1 Points Grade\nstudent-01,\n");
  }

  @Test
  void whatWasNotHandedOutIsLeftOut() throws IOException {
    room.handedOut = Optional.of(Set.of("spin"));
    giveSheet();
    assertThat(room.grade()).contains("Left out, as not handed out and not worked on: chapter 2.");
    assertThat(room.column("max")).containsExactly("10");
    assertThat(room.out.resolve("import/s.csv")).content().endsWith("student-01,10\n");
  }

  @Test
  void withNoRecordAllCountsButNoSheetIsWrittenUntilTheyAreNamed() throws IOException {
    String warning = "WARNING: nobody handed in work on chapter 2.";
    assertThat(room.grade()).contains(warning, "./course grade 1 --submissions ");
    assertThat(room.column("max")).containsExactly("20");
    assertThat(room.out.resolve("class.html")).content().contains(warning);

    giveSheet();
    assertThatThrownBy(room::grade).hasMessageContainingAll(warning, "--sheet", "--all");
    room.named = true;
    assertThat(room.grade()).doesNotContain("WARNING");
    assertThat(room.out.resolve("import/s.csv")).exists();
  }

  @Test
  void nextWeeksHandoutOrOneStudentAheadDoesNotLowerTheClass() throws IOException {
    giveSheet();
    room.handedOut = Optional.of(Set.of("spin", "twirl"));
    assertThatThrownBy(room::grade).hasMessageContaining("nobody handed in work on chapter 2");

    room.upload("student-01/Twirl.java", Fixture.text("Twirl", Fixture.RIGHT));
    for (int i = 2; i <= 10; i++) {
      room.upload("student-%02d/Spin.java".formatted(i), Fixture.text("Spin", Fixture.RIGHT));
    }
    assertThatThrownBy(room::grade).hasMessageContaining("hardly anybody handed in work on");
    room.handedOut = Optional.of(Set.of("spin"));
    assertThatThrownBy(room::grade).hasMessageContaining("somebody worked on it: chapter 2");
  }
}
