package interleave.grader;

import static interleave.grader.Fixture.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cells.Cells;
import interleave.internal.grading.classroom.Scaffold;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.Notebooks;
import interleave.internal.grading.exercise.Starter;
import interleave.internal.grading.rules.Answers;
import interleave.view.Viewable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HomeworkTest {
  private static final String HOME = "interleave.home";

  private final String before = System.getProperty(HOME, "");
  private Kit kit;

  @BeforeEach
  void enterKit(@TempDir Path home) throws IOException {
    kit = Fixture.kit(home, "spin");
    System.setProperty(HOME, home.toString());
  }

  @AfterEach
  void leaveKit() {
    System.setProperty(HOME, before);
  }

  @Test
  void showsTheStatementAndOneMoreHintEachTime() {
    var statement = Jsoup.parse(Homework.statement("spin").toHtml());
    assertThat(statement.select("h3").text()).isEqualTo("A lock from one bit");
    assertThat(statement.select("table")).hasSize(1);
    assertThat(statement.text()).contains("only rmw bits", "exercises/src/spin/Spin.java");
    assertThat(Homework.hint("spin").toString()).contains("Hint 1 of 2").doesNotContain("Hint 2");
    assertThat(Homework.hint("spin").toString()).contains("Hint 2 of 2", "no more hints");
  }

  @Test
  void gradesTheFileAndDrawsTheCounterexample() {
    Grade grade = Homework.grade("spin");
    assertThat(grade.score()).isZero();
    assertThat(grade.toHtml()).contains("<svg", "Spin.java is still the stub.");
  }

  @Test
  void gradesALoadedClassWithWhatItUses() {
    Grade grade = Homework.grade("spin", Cells.MyLock.class);
    assertThat(grade.score()).as(grade.toString()).isEqualTo(grade.max()).isEqualTo(10);
    assertThat(grade.toString()).doesNotContain("bytecode");
  }

  @Test
  void refusesAClassWithNeitherSourceNorBytecode() {
    assertThat(Homework.grade("spin", withoutBytes()).toString())
        .contains("0/10", "Mine cannot be graded here");
  }

  @Test
  void gradesTheSavedNotebookAndSaysSo() throws IOException {
    Path folder = kit.home().resolve("notebooks");
    Fixture.write(folder.resolve("mine.ipynb"), Notebooks.of("1", Fixture.text("Spin", RIGHT)));
    Fixture.write(folder.resolve("torn.ipynb"), "{\"cells\": [");
    assertThat(Homework.grade("spin").toString())
        .contains("10/10", "counts is in cell 2 of notebooks/mine.ipynb.")
        .contains("No answer was taken from notebooks/torn.ipynb. The notebook is damaged");
  }

  @Test
  void progressShowsEveryExerciseAndLinksToItsNotebook() throws IOException {
    Scaffold.write(kit, "twirl", "2.1");
    Exercise twirl = kit.exercise("twirl");
    Files.copy(twirl.answer(), twirl.dir().resolve(Exercise.SAVED_STUB));
    Path lesson = kit.home().resolve("notebooks/1.1-a & b.ipynb");
    Fixture.write(lesson, Notebooks.of(Fixture.text("Spin", RIGHT), Starter.cell(twirl)));
    Viewable progress = Homework.progress();
    assertThat(progress.toString().replaceAll(" +", " "))
        .startsWith(
            """
            1.1 spin easy 10/10 cell 1 of notebooks/1.1-a & b.ipynb
            2.1 twirl easy 0/10 not started
            Total: 10/20 points, 1 of 2 exercises done
            """);
    var link = Jsoup.parse(progress.toHtml()).select("a:contains(spin)");
    assertThat(Path.of(URI.create(link.attr("href")).getPath()).toRealPath())
        .isEqualTo(lesson.toRealPath());
  }

  @Test
  void showsTheSolutionWithItsExplanationWhereThereIsOne() throws IOException {
    Exercise spin = kit.exercise("spin");
    Fixture.write(spin.solution().resolveSibling("Other.java"), "class Other { /* ```<b> */ }");
    var page = Jsoup.parse(Homework.solution("spin").toHtml());
    assertThat(page.text()).contains("Why it is right.", RIGHT).doesNotContain("import ");
    assertThat(page.select("details:not([open]) pre").text()).contains("```<b>");

    Files.delete(spin.solution().resolveSibling("README.md"));
    assertThat(Homework.solution("spin").toString()).contains(RIGHT);
    Files.delete(spin.solution());
    assertThat(Homework.solution("spin").toString()).startsWith("There are no solutions");
  }

  @Test
  void theStarterCellKeepsOnlyTheImportsThatACellLacks() throws IOException {
    Path stub = kit.exercise("spin").dir().resolve(Exercise.SAVED_STUB);
    Files.writeString(
        stub,
        "package spin;\nimport java.math.BigInteger;\nimport java.util.List;\nclass Spin {}\n");
    assertThat(Jsoup.parse(Homework.starter("spin").toHtml()).select("pre").text())
        .isEqualTo(
            "import java.math.BigInteger;\nclass Spin {}\n\nHomework.grade(\"spin\", Spin.class)");
  }

  private static Class<?> withoutBytes() {
    byte[] code = Answers.compile(Fixture.answer("Mine", RIGHT, "")).bytes().get("Mine");
    return new ClassLoader(HomeworkTest.class.getClassLoader()) {
      Class<?> define() {
        return defineClass("Mine", code, 0, code.length);
      }
    }.define();
  }

  @Test
  void anOmittedExerciseIsNoErrorButAnUnknownOneIs() throws IOException {
    Fixture.write(kit.home().resolve(Kit.OMITTED), "twirl\n");
    assertThat(Homework.grade("twirl").toString()).contains("not part of your handout");
    assertThat(Homework.statement("twirl").toString()).contains("not part of your handout");
    assertThatThrownBy(() -> Homework.grade("whirl"))
        .hasMessage("There is no exercise \"whirl\". The exercises are: spin.");
  }
}
