package interleave.internal.grading.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.grader.Fixture;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverridesTest {
  @TempDir Path dir;
  private Classroom room;

  @BeforeEach
  void makeClass() throws IOException {
    room = new Classroom(dir);
    for (String student : new String[] {"student-01", "student-02", "student-03"}) {
      room.upload(student + "/proof.pdf", "");
    }
  }

  private Path write(String text) throws IOException {
    return Fixture.write(room.out.resolve("overrides.csv"), text);
  }

  @Test
  void whatExcelSavedShowsEverywhereAndStaysAsItIs() throws IOException {
    String text =
        """
        \uFEFFStudent;Exercise;Score;Add;Max;Comment;Row;# mine\r
        student-01;Spin;7,5;;;"read by hand; <b>fine";;x\r
        student-01;proof;4;;;;;\r
        student-01;;;-10%;;late;s01;\r
        ;;;;;;;\r
        Student 02;total;20;;;;s02;\r
        student-02;proof;1;;5;;;\r
        student-03;;;-2;;;;\r
        """;
    Path file = write(text);
    String header = "Username,W1 Points Grade <Numeric MaxPoints:50>,End-of-Line Indicator\n";
    room.sheet = Fixture.write(dir.resolve("sheet.csv"), header + "#s01,,#\n#s02,,#\n#s04,9,#\n");
    room.grade();

    assertThat(room.column("spin")).containsExactly("7.5", "0", "0");
    assertThat(room.column("total")).containsExactly("9", "20", "0");
    assertThat(room.column("max")).containsOnly("25");
    assertThat(room.column("adjustment")).containsExactly("1.5", "20", "0");
    assertThat(room.column("notes").get(0)).contains("Total: -2.5 by the instructor (late).");
    assertThat(room.column("notes").get(2))
        .contains("No mark for proof.", "Not in the platform's sheet");
    for (String folder : new String[] {"reports", "feedback"}) {
      assertThat(room.out.resolve(folder).resolve("student-01.html"))
          .content()
          .contains("Total: 9/25", "7.5/10", "4/5", "&lt;b&gt;fine")
          .doesNotContain("student-02");
    }
    assertThat(room.out.resolve("import/sheet.csv"))
        .hasContent(header + "#s01,18,#\n#s02,40,#\n#s04,9,#\n");
    assertThat(file).content().isEqualTo(text);
  }

  @Test
  void everyFaultIsToldBeforeAnythingIsGraded() throws IOException {
    write(
        """
        student,exercise,score,add
        student-09,spin,1,
        student-01,spinn,1,
        student-01,spin,ten,
        student-01,spin,100,
        student-01,spin,,1.250
        student-02,twirl,1,
        student-02,twirl,2,
        """);
    assertThatThrownBy(room::grade)
        .hasMessageContainingAll(
            "row 2: No submission",
            "row 3: \"spinn\" is not among what is graded: spin, twirl",
            "row 4: \"ten\" under score",
            "row 5: The score 100 is not from 0 to 10",
            "row 6: \"1.250\" under add",
            "row 8: An earlier row");
    assertThat(room.out.resolve("results")).doesNotExist();
  }

  @Test
  void noCellIsDroppedInSilence() throws IOException {
    write("student,pionts\nstudent-01,3\n");
    assertThatThrownBy(room::grade).hasMessageContaining("the column \"pionts\"");
    write("student,score\nstudent-01,3,5\n");
    assertThatThrownBy(room::grade).hasMessageContaining("\"5\" is under no heading");
    write("student-01,3\n");
    assertThatThrownBy(room::grade).hasMessageContaining("needs a header");
    write("student,score,format\nstudent-01,3,2\n");
    assertThatThrownBy(room::grade).hasMessageContaining("has format 2");
  }
}
