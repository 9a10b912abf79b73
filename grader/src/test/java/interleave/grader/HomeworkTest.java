package interleave.grader;

import static interleave.grader.Fixture.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cells.Cells;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.rules.Answers;
import java.io.IOException;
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
  void saysWhatWasNotCheckedWhereThereIsNoBytecode() {
    assertThat(Homework.grade("spin", withoutBytes("")).toString())
        .contains("0/10", "does not show the bytecode");
  }

  private static Class<?> withoutBytes(String members) {
    byte[] code = Answers.compile(Fixture.answer("Mine", RIGHT, members)).bytes().get("Mine");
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
