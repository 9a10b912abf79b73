package interleave.internal.grading.classroom;

import static interleave.grader.Fixture.RIGHT;
import static interleave.grader.Fixture.WRONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.grader.Fixture;
import interleave.internal.grading.exercise.Resources;
import interleave.internal.grading.run.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassOutputTest {
  @TempDir Path dir;
  private Classroom room;

  @BeforeEach
  void makeClass() throws IOException {
    room = new Classroom(dir);
  }

  @Test
  void notesClassPageAndFeedbackTellWhereThePointsWent() throws IOException {
    Fixture.hide(room.kit.exercise("spin"));
    room.upload("student-01/Spin.java", Fixture.text("Spin", WRONG + " // by student-01"));
    room.upload("student-01/Twirl.java", "class Twirl {");
    room.upload("student-02/Spin.java", Fixture.text("Spin", RIGHT));
    room.upload("student-03/Spin.java", room.kit.exercise("spin").stub().text());
    assertThat(room.grade()).contains("--without-hidden leaves them out");
    assertThat(room.column("notes"))
        .containsExactly(
            "It does not compile: twirl.",
            "No answer: twirl.",
            "Still the stub: spin. No answer: twirl.");

    Path classPage = room.out.resolve("class.html");
    Document page = Jsoup.parse(classPage.toFile());
    assertThat(page.select("img.il-chart")).hasSize(1);
    assertThat(page.select(".il-class-rates").text())
        .contains("2 of 3 worked on it", "Two threads 50% 1/2", "Secret scenario");
    assertThat(page.select(".il-class-failure")).hasSize(1);
    assertThat(page.select(".il-class-failure > summary").text()).startsWith("1 of 2 spin");
    assertThat(page.select(".il-class-failure svg")).isNotEmpty();
    assertThat(classPage).content().doesNotContain("student-0");
    Path feedback = room.out.resolve("feedback/student-01.html");
    int pictures = Jsoup.parse(feedback.toFile()).select(".il-grade-test > details").size();

    room.hidden = false;
    Files.move(room.in.resolve("student-03"), dir.resolve("dropped"));
    room.grade();
    assertThat(room.progress).hasSize(2).allMatch(line -> line.endsWith("(as before)"));
    assertThat(classPage).content().doesNotContain("Secret");
    assertThat(feedback).content().doesNotContain("Secret").contains("gave 0 of 5 points");
    assertThat(Jsoup.parse(feedback.toFile()).select(".il-grade-test > details"))
        .hasSize(pictures - 1);
    assertThat(room.out.resolve("feedback/student-02.html")).content().contains("Total: 15/25");
    assertThat(room.out.resolve("feedback/student-03.html")).doesNotExist();
    assertThat(room.out.resolve("reports/student-01.html")).content().contains("Secret scenario");

    Files.delete(room.in.resolve("student-01/Twirl.java"));
    room.grade();
    assertThat(room.progress).contains("[1/2] student-01: 0/25");
  }

  /** Release 1.0.0 wrote the files in released-out. */
  @Test
  void aFolderOfTheFirstReleaseOpensAndResumes() throws IOException {
    for (String file :
        List.of("gradebook.csv", "results/student-01.json", "results/student-02.json")) {
      Fixture.write(room.out.resolve(file), Resources.text(getClass(), "/released-out/" + file));
    }
    SavedResults saved = SavedResults.load(room.out.resolve("results/student-01.json"));
    assertThat(saved.results().values())
        .map(s -> saved.find(s.fingerprint()).map(Result::score).orElseThrow())
        .containsExactly(10, 0);
    List<String> kept = List.of("submission", "spin", "twirl", "total", "max", "report", "format");
    String header = Files.readAllLines(room.out.resolve("gradebook.csv")).get(0);
    List<List<String>> before = columns(kept);

    room.upload("student-01/Spin.java", Fixture.text("Spin", RIGHT));
    room.upload("student-01/Twirl.java", "class Twirl {");
    room.upload("student-02/Twirl.java", Fixture.text("Twirl", RIGHT));
    room.grade();
    assertThat(room.out.resolve("gradebook.csv")).content().startsWith(header + ",");
    assertThat(columns(kept)).isEqualTo(before);
    room.grade();
    assertThat(room.progress).hasSize(2).allMatch(line -> line.endsWith("(as before)"));
  }

  private List<List<String>> columns(List<String> titles) throws IOException {
    List<List<String>> columns = new ArrayList<>();
    for (String title : titles) {
      columns.add(room.column(title));
    }
    return columns;
  }

  @Test
  void theInstructorsOwnFilesAreNeverWrittenOver() throws IOException {
    room.upload("student-01/notes.txt", "");
    Files.createDirectories(room.out.resolve("results"));
    for (String name : List.of("class.html", "feedback.zip", "feedback/student-01.html")) {
      Path mine = Fixture.write(room.out.resolve(name), "mine ".repeat(20));
      assertThatThrownBy(room::grade).hasMessageContaining("not from an earlier run");
      assertThat(mine).hasContent("mine ".repeat(20));
      Files.delete(mine);
    }
    room.sheet = Fixture.write(room.out.resolve("import/s.csv"), "Username,W1 Points Grade\n");
    assertThatThrownBy(room::grade).hasMessageContaining("must lie elsewhere");
  }
}
