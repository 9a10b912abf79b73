package interleave.grader;

import static interleave.grader.Fixture.RIGHT;
import static interleave.grader.Fixture.WRONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.internal.grading.classroom.Scaffold;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.run.ExerciseCheck;
import interleave.internal.grading.run.LazyMarker;
import interleave.internal.grading.run.Mark;
import interleave.internal.grading.run.Mark.Status;
import interleave.internal.grading.run.Marker;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From an exercise's folder to a score. */
class MarkingTest {
  private Kit kit;
  private Exercise spin;

  @BeforeEach
  void makeKit(@TempDir Path home) throws IOException {
    kit = Fixture.kit(home, "spin");
    spin = kit.exercise("spin");
  }

  private Result grade(String lock) {
    return Marker.grade(Suite.compile(kit.exercise("spin")), Fixture.answer("Spin", lock, ""));
  }

  private void edit(Path file, String from, String to) throws IOException {
    assertThat(Files.readString(file)).contains(from);
    Files.writeString(file, Files.readString(file).replace(from, to));
  }

  @Test
  void aNewExerciseIsSound() {
    assertThat(ExerciseCheck.of(spin).faults()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {RIGHT, WRONG, "memory.await(() -> false);", "throw new Error();"})
  void lazyMarkingAgreesWithTheWholeResult(String lock) throws IOException {
    Fixture.hide(spin);
    Result whole = grade(lock);
    LazyMarker lazy = new LazyMarker(Suite.compile(spin), Fixture.answer("Spin", lock, ""));
    assertThat(lazy.score()).isEqualTo(whole.score());
    assertThat(lazy.isRefuted())
        .isEqualTo(whole.marks().stream().anyMatch(mark -> mark.status() == Status.FAILED));
  }

  @Test
  void theCheckFindsEachFault() throws IOException {
    Path wrong = spin.dir().resolve("wrong");
    Files.copy(
        spin.solution(), spin.dir().resolve("stub.txt"), StandardCopyOption.REPLACE_EXISTING);
    Files.writeString(spin.solution(), Fixture.text("Spin", WRONG));
    Files.writeString(wrong.resolve("NeverReleases.java"), Fixture.text("NeverReleases", RIGHT));
    Files.writeString(wrong.resolve("ReadsThenWrites.java"), "class ReadsThenWrites {");
    Files.delete(wrong.resolve("IgnoresTheAnswer.java"));
    assertThat(ExerciseCheck.of(spin).faults())
        .isEqualTo(ExerciseCheck.briefly(spin).faults())
        .containsExactly(
            "The stub earns points. Let those tests need another.",
            "solution/Spin.java does not pass every test.",
            "A build exercise needs 3 or more files in wrong/.",
            "wrong/NeverReleases.java gets full marks.",
            "wrong/ReadsThenWrites.java must be refuted by a test, not by the compiler, a rule or"
                + " a limit.");
  }

  @Test
  void aWrongAnswerGetsTheSameCounterexampleEveryTime() {
    Result result = grade(WRONG);
    Mark first = result.marks().get(0);
    assertThat(first.reason()).startsWith("No mutual exclusion.").contains("4 steps");
    assertThat(first.html()).contains("<svg");
    assertThat(grade(WRONG)).isEqualTo(result);
  }

  @Test
  void eachTestEarnsItsOwnPoints() {
    Result result = grade("if (memory.threads() == 2) " + RIGHT);
    assertThat(result.marks()).extracting(Mark::score).containsExactly(6, 0);
  }

  @Test
  void aPassCountsOnlyWithTheTestsItNeeds() {
    Result result = grade("if (memory.threads() >= 3) " + RIGHT);
    assertThat(result.marks())
        .extracting(Mark::status)
        .containsExactly(Status.FAILED, Status.BLOCKED);
    assertThat(result.score()).isZero();
  }

  @Test
  void anUndecidedSearchEarnsNothing() throws IOException {
    edit(spin.dir().resolve(Exercise.SETTINGS), "only = bits", "states = 3");
    Result result = grade(RIGHT);
    assertThat(result.score()).isZero();
    assertThat(result.marks().get(0).reason()).startsWith("An undecided search earns no points.");
  }

  @Test
  void aDisabledTestEarnsNothing() throws IOException {
    edit(spin.grader(), "@Points(6)", "@Points(6) @org.junit.jupiter.api.Disabled");
    assertThat(grade(RIGHT).score()).isZero();
  }

  @Test
  void aClassNamedLikeTheGraderDoesNotReplaceIt() {
    String code = "package spin; " + Fixture.text("Spin", WRONG) + " class SpinGrader {}";
    Result result = Marker.grade(Suite.compile(spin), new SourceFile("Spin.java", code));
    assertThat(result.marks().get(0).reason()).startsWith("No mutual exclusion.");
  }

  @Test
  void aResultThatClaimsToEqualEverythingEarnsNothing() throws IOException {
    edit(
        spin.grader(),
        "holds(lock.script(\"L L|L L\"), MUTUAL_EXCLUSION, DEADLOCK_FREE);",
        """
        holds(Scenario.object(this::create, interleave.check.Specs.counter()).script("get()|get()"),
            interleave.explore.Property.LINEARIZABLE);\
        """);
    String members =
        """
        record Any() { public boolean equals(Object o) { return true; } }
        public Object get() { return new Any(); }\
        """;
    Result result = Marker.grade(Suite.compile(spin), Fixture.answer("Spin", RIGHT, members));
    assertThat(result.problem()).isEmpty();
    assertThat(result.score()).isZero();
  }

  @Test
  void changedSignaturesAreNamed() {
    Suite suite = Suite.compile(spin);
    Result noMemory = Marker.grade(suite, new SourceFile("Spin.java", "class Spin {}"));
    assertThat(noMemory.marks().get(0).reason())
        .startsWith("Spin has no constructor Spin(Memory).");
    String text = Fixture.text("Spin", RIGHT).replace("implements Lock", "");
    Result noLock = Marker.grade(suite, new SourceFile("Spin.java", text));
    assertThat(noLock.marks().get(0).reason()).contains("interleave.memory.Lock", "signatures");
    assertThat(Marker.grade(suite, new SourceFile("Spin.java", "")).problem())
        .isEqualTo("Spin.java has no class Spin.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          exercise.properties ~ format = 1     ~ format = 2  ~ exercise format 2
          exercise.properties ~ cells = rmw    ~ cell = rmw  ~ "cell" is not a setting
          exercise.properties ~ only = bits    ~ only = bit  ~ "bit" is not a limit on cells
          SpinGrader.java     ~ @Points(6)     ~ /* none */  ~ needs both @Test and @Points
          SpinGrader.java     ~ = "twoThreads" ~ = "two"     ~ needs two, which is no test
          SpinGrader.java     ~ this::create   ~ this::make  ~ SpinGrader.java, line 12
          """)
  void aFaultyExerciseIsExplained(String file, String from, String to, String reason)
      throws IOException {
    edit(spin.dir().resolve(file), from, to);
    assertThatThrownBy(() -> grade(RIGHT))
        .isInstanceOf(GradingException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aNewExerciseIsSoundAndInOrdinaryJava() throws IOException {
    Scaffold.write(kit, "twirl", "1");
    Exercise twirl = kit.exercise("twirl");
    assertThat(ExerciseCheck.of(twirl).faults()).isEmpty();
    assertThat(twirl.stub().text()).contains("AtomicBoolean").doesNotContain("Memory");
  }

  @ParameterizedTest
  @CsvSource({
    "rmw, fields needs the word plain",
    "plain functions, functions needs rmw",
    "plain atomic, \"atomic\" is not a rule on fields"
  })
  void faultyRulesOnFieldsAreExplained(String words, String reason) throws IOException {
    edit(spin.dir().resolve(Exercise.SETTINGS), "only = bits", "fields = " + words);
    assertThatThrownBy(() -> grade(RIGHT))
        .isInstanceOf(GradingException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"spin", "sp-in", "../up", "Upper", "int", "lock", "string", "total", "a-grader"})
  void aNewExerciseNeedsAFreeAndUsableName(String name) {
    assertThatThrownBy(() -> Scaffold.write(kit, name, "1")).isInstanceOf(GradingException.class);
    assertThat(kit.exercises()).hasSize(1);
  }
}
