package interleave.internal.grading.classroom;

import static interleave.grader.Fixture.RIGHT;
import static interleave.grader.Fixture.WRONG;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.grader.Fixture;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a platform's download to what goes back to it. */
class PlatformWeekTest {
  @TempDir Path dir;
  private Classroom room;

  @BeforeEach
  void makeClass() throws IOException {
    room = new Classroom(dir);
  }

  private void sheet(String text) throws IOException {
    room.sheet = Fixture.write(dir.resolve("sheet.csv"), text);
  }

  private void overrides(String lines) throws IOException {
    Fixture.write(room.out.resolve("overrides.csv"), "student,score,row\n" + lines);
  }

  private List<String> returned() throws IOException {
    try (ZipFile zip = new ZipFile(room.out.resolve("feedback.zip").toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  @Test
  void canvas() throws IOException {
    room.upload("onestudent_LATE_101_51_Spin.java", Fixture.text("Spin", WRONG));
    room.upload("twostudent_102_50_Spin.java", Fixture.text("Spin", WRONG));
    room.upload("twostudent_102_52_my_Spin.java", Fixture.text("Spin", RIGHT));
    Fixture.zip(room.in.resolve("twostudent_102_53_work.zip"), Map.of("proof.pdf", new byte[0]));
    String top = "Student,ID,Section,W1 (7)\nPoints Possible,,,100\n";
    sheet(top + "\"One, Student\",101,A,\n\"Two, Student\",102,A,\n");
    overrides("Student One,1,\n");
    room.grade();
    room.grade();

    assertThat(room.progress).hasSize(2).allMatch(line -> line.endsWith("(as before)"));
    assertThat(room.column("name")).containsExactly("One, Student", "Two, Student");
    assertThat(room.column("id")).containsExactly("101", "102");
    assertThat(room.column("late")).containsExactly("yes", "no");
    assertThat(room.column("notes").get(1))
        .containsSubsequence("the best counted", "my_Spin.java (10), not", "Spin.java (0)");
    assertThat(room.out.resolve("import/sheet.csv"))
        .hasContent(top + "\"One, Student\",101,A,5\n\"Two, Student\",102,A,50\n");
    assertThat(returned())
        .containsExactly("onestudent_101_51_feedback.html", "twostudent_102_53_feedback.zip");
    try (ZipFile zip = new ZipFile(room.out.resolve("feedback.zip").toFile());
        ZipInputStream inner =
            new ZipInputStream(zip.getInputStream(zip.getEntry(returned().get(1))))) {
      assertThat(inner.getNextEntry().getName()).isEqualTo("feedback.html");
      assertThat(new String(inner.readAllBytes(), UTF_8)).contains("Two, Student", "10/20");
    }
  }

  @Test
  void moodle() throws IOException {
    room.upload("Student One_7_assignsubmission_file/proof.pdf", "");
    room.upload("Student Two_8_assignsubmission_file/proof.pdf", "");
    sheet(
        """
        Identifier,Full name,Status,Grade,Maximum grade
        Participant 7,Student One,Submitted for grading - 2 hours 5 mins late,,10.00
        Participant 8,Student Two,Submitted for grading,,10.00
        """);
    room.grade();
    assertThat(room.column("late")).containsExactly("yes", "no");
    assertThat(returned())
        .containsExactly(
            "Student One_7_assignsubmission_file_feedback.html",
            "Student Two_8_assignsubmission_file_feedback.html");
  }

  @Test
  void brightspace() throws IOException {
    room.upload("11-35 - Student Twin - May 18, 2025 1224 PM/proof.pdf", "");
    room.upload("12-35 - Student Twin - May 18, 2025 1225 PM/proof.pdf", "");
    room.due = LocalDateTime.of(2025, 5, 18, 12, 24, 59);
    String top = "Username,Last Name,First Name,W1 Points Grade,End-of-Line Indicator\n";
    sheet(top + "#s01,Twin,Student,,#\n#s02,Twin,Student,,#\n");
    overrides("Student Twin,3,\n");
    assertThatThrownBy(room::grade).hasMessageContaining("could be Student Twin (11) or");

    overrides("11,3,s02\n12,4,s01\n");
    room.grade();
    assertThat(room.column("late")).containsExactly("no", "yes");
    assertThat(room.column("submitted")).containsExactly("2025-05-18T12:24", "2025-05-18T12:25");
    assertThat(room.out.resolve("import/sheet.csv"))
        .hasContent(top + "#s01,Twin,Student,4,#\n#s02,Twin,Student,3,#\n");
  }
}
