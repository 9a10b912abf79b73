package interleave.internal.grading.classroom;

import static interleave.grader.Fixture.RIGHT;
import static interleave.grader.Fixture.WRONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.grader.Fixture;
import interleave.internal.grading.exercise.Kit;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassGradingTest {
  @TempDir Path dir;
  private Kit kit;
  private Path submissions;
  private Path out;
  private final List<String> progress = new ArrayList<>();

  @BeforeEach
  void makeKit() throws IOException {
    kit = Fixture.kit(dir.resolve("kit"), "spin", "twirl");
    submissions = dir.resolve("class");
    out = submissions.resolve("grades");
  }

  private String grade() throws IOException {
    progress.clear();
    StringWriter json = new StringWriter();
    ClassGrading grading = new ClassGrading(kit.exercises(), out, 2, progress::add);
    assertThat(grading.run(submissions, new PrintWriter(json), true)).isTrue();
    return json.toString();
  }

  @Test
  void gradesWhatSubmitPackedAndResumesUntilSomethingChanges() throws IOException {
    Files.writeString(kit.exercise("spin").answer(), Fixture.text("Spin", RIGHT));
    Packing.pack(kit.exercises(), submissions.resolve("student-01.zip"));
    assertThat(grade().lines())
        .containsExactly(
            "{\"submission\":\"student-01\",\"exercise\":\"spin\",\"score\":10,\"max\":10}",
            "{\"submission\":\"student-01\",\"exercise\":\"twirl\",\"score\":0,\"max\":10}");
    assertThat(Files.readAllLines(out.resolve("gradebook.csv")))
        .containsExactly(
            "submission,spin,twirl,total,max,notes,report,format,name,id,late,submitted,adjustment",
            "\"student-01\",10,0,10,20,\"Still the stub: twirl.\",\"reports/student-01.html\",1,"
                + "\"student-01\",\"\",,,0");

    grade();
    assertThat(progress).containsExactly("[1/1] student-01: 10/20 (as before)");

    Fixture.hide(kit.exercise("spin"));
    Files.writeString(kit.exercise("twirl").answer(), Fixture.text("Twirl", RIGHT));
    Files.delete(submissions.resolve("student-01.zip"));
    Packing.pack(kit.exercises(), submissions.resolve("student-01.zip"));
    grade();
    assertThat(progress).containsExactly("[1/1] student-01: 25/25");
  }

  @Test
  void namesAndPrintedTextStayText() throws Exception {
    String name = "=1+1,\"<img src=x>";
    String printing = "{ System.out.println(\"<img src=y>\\0\\033[2J\"); }";
    Fixture.write(
        submissions.resolve(name).resolve("Spin.java"),
        Fixture.answer("Spin", WRONG, printing).text());
    grade();
    assertThat(Files.readAllLines(out.resolve("gradebook.csv")).get(1))
        .startsWith("\"'=1+1,\"\"<img src=x>\",0,0,0,20,");

    Document report = Jsoup.parse(Folders.list(out.resolve("reports")).get(0).toFile());
    assertThat(report.select("h1").text()).endsWith(name);
    assertThat(report.select("img[src=x], img[src=y]")).isEmpty();
    assertThat(report.text()).contains("<img src=y>", "There is no Twirl.java.");
    assertThat(report.select("svg")).isNotEmpty();

    var xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(Folders.list(out.resolve("junit")).get(0).toFile());
    assertThat(xml.getDocumentElement().getAttribute("name")).isEqualTo(name);
    assertThat(xml.getElementsByTagName("failure").getLength()).isEqualTo(4);
  }

  @Test
  void everythingInTheFolderHasARowOfItsOwn() throws IOException {
    Fixture.write(submissions.resolve("student-01/notes.txt"), "");
    Fixture.write(submissions.resolve("student-01.zip"), "cut short");
    Fixture.write(submissions.resolve("student-02.rar"), "");
    Fixture.write(submissions.resolve(".DS_Store"), "");
    grade();
    List<String> rows = Files.readAllLines(out.resolve("gradebook.csv"));
    assertThat(rows).hasSize(4);
    assertThat(rows.get(1)).startsWith("\"student-01\",").contains("no answer file", "same name");
    assertThat(rows.get(2)).startsWith("\"student-01.zip\",").contains("damaged", "same name");
    assertThat(rows.get(3)).contains("Only zip, tar and 7z");
    assertThat(Folders.list(out.resolve("reports"))).hasSize(3);
  }

  @Test
  void damagedResultsAreRedoneAndNewerOnesRefused() throws IOException {
    Fixture.write(submissions.resolve("student-01/notes.txt"), "");
    Path saved = Fixture.write(out.resolve("results/student-01.json"), "{\"format\":1,\"res");
    assertThat(grade()).contains("\"score\":0");
    Files.writeString(saved, "{\"format\":2}");
    assertThatThrownBy(this::grade).hasMessageContaining("result format 2");
  }

  @Test
  void aForeignGradebookIsKept() throws IOException {
    Fixture.write(submissions.resolve("student-01/notes.txt"), "");
    Path mine = Fixture.write(out.resolve("gradebook.csv"), "mine");
    assertThatThrownBy(this::grade).hasMessageContaining("not from an earlier run");
    assertThat(mine).hasContent("mine");
  }
}
