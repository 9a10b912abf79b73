package interleave.internal.grading.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.internal.grading.own.MaxPoints;
import interleave.internal.grading.run.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The course's own lessons and exercises, as they are committed. */
class StarterCellsTest {
  private static final Kit KIT = Kit.find();
  private static final Map<String, Notebook> LESSONS = new TreeMap<>();

  @BeforeAll
  static void readTheLessons() throws IOException {
    try (Stream<Path> files = Files.walk(KIT.home().resolve("notebooks"), 2)) {
      for (Path file : files.filter(f -> f.toFile().getName().matches("\\d.*\\.ipynb")).toList()) {
        LESSONS.put(
            file.toFile().getName().split("-", 2)[0], Notebook.parse(Files.readString(file)));
      }
    }
  }

  private static String statement(Exercise exercise) {
    return "Homework.statement(\"" + exercise + "\")";
  }

  /** An instructor's exercise need not be set by any lesson. */
  static List<Exercise> exercises() {
    return KIT.exercises().stream()
        .filter(exercise -> cells(exercise).stream().anyMatch(statement(exercise)::equals))
        .toList();
  }

  private static Notebook lesson(Exercise exercise) {
    return LESSONS.getOrDefault(exercise.notebook(), new Notebook(List.of()));
  }

  private static List<String> cells(Exercise exercise) {
    return lesson(exercise).cells().stream().map(cell -> cell.code().text()).toList();
  }

  @Test
  void theLessonsSetEveryExerciseOfTheCourse() {
    assertThat(exercises()).hasSizeGreaterThanOrEqualTo(31);
  }

  @ParameterizedTest
  @MethodSource("exercises")
  void theCellUnderTheStatementIsTheStub(Exercise exercise) {
    Notebook.Cell cell =
        lesson(exercise).cells().get(cells(exercise).indexOf(statement(exercise)) + 1);
    assertThat(cell.code().text()).isEqualTo(Starter.cell(exercise));
    assertThat(cell.starts()).isEqualTo(exercise.name());
  }

  @ParameterizedTest
  @MethodSource("exercises")
  void noLessonHoldsAnAnswerButThatStub(Exercise exercise) {
    assertThat(LESSONS.values().stream().flatMap(n -> NotebookAnswers.in(n, exercise).stream()))
        .singleElement()
        .matches(answer -> exercise.isStub(answer.source()));
  }

  @ParameterizedTest
  @MethodSource("exercises")
  void itHasADifficultyAndAnExplanationAndItsPointsAreReadRightly(Exercise exercise) {
    assertThat(exercise.difficulty()).isNotEmpty();
    assertThat(exercise.explanation()).contains("**Why it is right.**");
    assertThat(MaxPoints.of(exercise))
        .isEqualTo(Suite.compile(exercise).items().stream().mapToInt(Suite.Item::points).sum());
  }
}
