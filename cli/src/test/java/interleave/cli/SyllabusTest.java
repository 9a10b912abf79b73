package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.internal.grading.exercise.Exercise;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The index, the glossary, the bibliography and the course plans keep up with the lessons. */
class SyllabusTest {
  private static final List<Exercise> EXERCISES =
      interleave.internal.grading.exercise.Kit.find().exercises();

  /** In the course's order. */
  static List<Path> lessons() throws IOException {
    return CourseFilesTest.notebooks().stream()
        .filter(file -> name(file).matches("\\d+\\.\\d+-.*"))
        .toList();
  }

  @Test
  void theIndexHasEveryLessonInOrder() throws IOException {
    assertThat(all("/(\\d+\\.\\d+-[\\w-]+\\.ipynb)", page("index")))
        .isEqualTo(lessons().stream().map(SyllabusTest::name).toList());
  }

  @Test
  void eachLessonLeadsToItsNeighbours() throws IOException {
    List<Path> lessons = lessons();
    for (int i = 1; i < lessons.size(); i++) {
      assertThat(all("Next: \\[[^]]*]\\((?:[^)]*/)?([^)]*)", prose(lessons.get(i - 1))))
          .containsExactly(name(lessons.get(i)));
      assertThat(all("Previous: \\[[^]]*]\\((?:[^)]*/)?([^)]*)", prose(lessons.get(i))))
          .containsExactly(name(lessons.get(i - 1)));
    }
  }

  @ParameterizedTest
  @MethodSource("lessons")
  void aLessonSetsTheExercisesThatBelongToIt(Path lesson) throws IOException {
    String code =
        CourseFilesTest.cells(lesson, "code").stream()
            .map(CourseFilesTest::source)
            .collect(Collectors.joining("\n"));
    assertThat(all("Homework\\.statement\\(\"([^\"]*)", code))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            EXERCISES.stream()
                .filter(exercise -> exercise.notebook().equals(number(lesson)))
                .map(Exercise::name)
                .toList());
  }

  @ParameterizedTest
  @MethodSource("lessons")
  void theBibliographyHasWhatALessonCites(Path lesson) throws IOException {
    List<String> rows =
        page("bibliography").lines().filter(row -> row.contains(name(lesson))).toList();
    assertThat(all("((?:\\p{Lu}[\\p{L}-]+ \\(|(?<=\\(|, ))(?:19|20)\\d\\d\\))", prose(lesson)))
        .allSatisfy(cited -> assertThat(rows).as(cited).anyMatch(row -> row.contains(cited)));
  }

  @Test
  void theGlossaryIsInOrderAndHasTermsOfEveryChapter() throws IOException {
    String glossary = page("glossary");
    assertThat(all("(?m)^\\| \\*\\*(.*?)\\*\\*", glossary))
        .doesNotHaveDuplicates()
        .map(term -> term.replaceAll("[^\\p{L} -]", ""))
        .isSortedAccordingTo(String.CASE_INSENSITIVE_ORDER);
    assertThat(glossary).contains(lessons().stream().map(file -> name(file.getParent())).toList());
  }

  @Test
  void theLongPlanHasEveryLessonAndThePlansNameRealExercises() throws IOException {
    String page = Files.readString(Home.dir().resolve("docs/instructor.md"));
    String plans = page.substring(page.indexOf("## Course plans"));
    String semester = plans.substring(plans.indexOf("## Fourteen"), plans.indexOf("## Five"));
    assertThat(all("\\b(\\d+\\.\\d+)\\b", semester))
        .containsAll(lessons().stream().map(SyllabusTest::number).toList());
    assertThat(all("`([a-z][a-z-]*)`", plans))
        .isNotEmpty()
        .isSubsetOf(EXERCISES.stream().map(Exercise::name).toList());
  }

  private static List<String> all(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(found -> found.group(1)).toList();
  }

  private static String page(String name) throws IOException {
    return prose(Home.notebooks().resolve(name + ".ipynb"));
  }

  private static String prose(Path file) throws IOException {
    return CourseFilesTest.cells(file, "markdown").stream()
        .map(CourseFilesTest::source)
        .collect(Collectors.joining("\n"));
  }

  private static String name(Path file) {
    return file.getFileName().toString();
  }

  private static String number(Path lesson) {
    return name(lesson).replaceFirst("-.*", "");
  }
}
