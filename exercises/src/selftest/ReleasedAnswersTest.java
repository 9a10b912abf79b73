package selftest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.google.gson.Gson;
import interleave.internal.grading.classroom.ClassGrading;
import interleave.internal.grading.classroom.ClassOptions;
import interleave.internal.grading.classroom.Handout;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.exercise.Starter;
import interleave.internal.grading.handout.Manifest;
import interleave.internal.grading.handout.Update;
import interleave.internal.grading.intake.Submission;
import interleave.internal.grading.own.Workspace;
import interleave.internal.grading.run.LazyMarker;
import interleave.internal.grading.run.Suite;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Work that was begun when chapters 0 to 2 were set with cells keeps its worth. */
class ReleasedAnswersTest {
  @TempDir Path dir;

  @Test
  void everyExerciseThatChangedItsStubHasSuchAnswers() {
    assertThat(Released.exercises())
        .map(Exercise::name)
        .hasSize(11)
        .isEqualTo(
            Kit.find().exercises().stream()
                .filter(e -> e.stubs().size() > 1)
                .map(Exercise::name)
                .toList());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("selftest.Released#exercises")
  void theyGetTheSameScores(Exercise exercise) {
    Suite suite = Suite.compile(exercise);
    for (Released answer : Released.answers(exercise)) {
      int score =
          assertDoesNotThrow(() -> new LazyMarker(suite, answer.source()), answer.path()).score();
      assertThat(score).as(answer.path()).isEqualTo(answer.score());
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("selftest.Released#exercises")
  void anUntouchedStubIsNotStartedInAFileOrACell(Exercise exercise) throws IOException {
    Exercise mine = copy(exercise, dir, exercise.stub());
    write(mine.answer(), Released.stub(exercise).text());
    notebook(dir, "old", Starter.withoutHeader(Released.stub(exercise)));
    assertThat(new Workspace(new Kit(dir)).drafts(mine)).isEmpty();

    notebook(dir, "worked", Starter.withoutHeader(Released.solution(exercise)));
    assertThat(new Workspace(new Kit(dir)).drafts(mine)).hasSize(1);
  }

  @Test
  void anUntouchedStubInAnUploadIsNoWorkAndHidesNone() throws IOException {
    Exercise dekker = Kit.find().exercise("dekker");
    Exercise splitter = Kit.find().exercise("splitter");
    Path upload = dir.resolve("in/student-01");
    notebook(upload, "lesson", Starter.withoutHeader(Released.solution(dekker)));
    write(upload.resolve("dekker/Dekker.java"), Released.stub(dekker).text());
    write(upload.resolve("splitter/Splitter.java"), Released.stub(splitter).text());
    assertThat(Submission.read(upload, List.of(dekker)).candidates(dekker))
        .singleElement()
        .matches(copy -> copy.source().text().contains("turn.read()"));

    StringWriter printed = new StringWriter();
    ClassOptions options =
        new ClassOptions(false, Optional.of(Set.of("dekker")), null, null, null, null, true);
    new ClassGrading(List.of(dekker, splitter), dir.resolve("out"), 1, line -> {})
        .run(dir.resolve("in"), options, new PrintWriter(printed), false);
    assertThat(printed.toString()).contains("not worked on: splitter");
    assertThat(dir.resolve("out/gradebook.csv")).content().contains("\"student-01\",12,12,12,");
  }

  @Test
  void aRenamedClassIsKnownByTheMethodsOfItsOwnStub() throws IOException {
    Exercise ticket = Kit.find().exercise("ticket-lock");
    write(
        dir.resolve("TicketLock.java"),
        Released.solution(ticket).text().replace("TicketLock", "Mine"));
    assertThat(Submission.read(dir, List.of(ticket)).candidates(ticket))
        .singleElement()
        .matches(copy -> copy.source().text().contains("class TicketLock"));
  }

  @Test
  void anUpdateRenewsUntouchedStubsAndLeavesWorkAlone() throws IOException {
    List<Exercise> exercises = Released.exercises();
    for (Exercise exercise : exercises) {
      copy(exercise, dir.resolve("kit 1"), Released.stub(exercise));
      copy(exercise, dir.resolve("kit 2"), exercise.stub());
    }
    Kit mine = new Kit(handOut(1));
    Exercise worked = exercises.get(0);
    write(mine.exercise(worked.name()).answer(), Released.solution(worked).text());

    new Update(handOut(2), mine.home()).run(false, line -> {});
    for (Exercise exercise : exercises) {
      SourceFile expected = exercise.equals(worked) ? Released.solution(worked) : exercise.stub();
      assertThat(mine.exercise(exercise.name()).answer()).hasContent(expected.text());
    }
  }

  private Path handOut(int week) throws IOException {
    Kit kit = new Kit(dir.resolve("kit " + week));
    for (String file : List.of("course", "docs/homework.md", "runtime/lib/interleave.jar")) {
      write(kit.home().resolve(file), "week " + week);
    }
    notebook(kit.home(), "index", "1 + 1");
    Path handout = dir.resolve("handout " + week);
    new Handout(kit, kit.exercises(), kit.home().resolve("runtime"), List.of("course"))
        .write(handout);
    Files.delete(handout.resolve("handout.json"));
    Manifest.write(handout, Instant.ofEpochSecond(86_400L * week));
    return handout;
  }

  /** The exercise in another kit, with this stub. */
  private static Exercise copy(Exercise exercise, Path home, SourceFile stub) throws IOException {
    Path folder = new Kit(home).folder(exercise.name());
    String grader = exercise.grader().getFileName().toString();
    for (String file : List.of(Exercise.SETTINGS, Exercise.STATEMENT, Exercise.HINTS, grader)) {
      write(folder.resolve(file), Files.readString(exercise.dir().resolve(file)));
    }
    write(folder.resolve(Exercise.SAVED_STUB), stub.text());
    write(folder.resolve(stub.name()), stub.text());
    return new Kit(home).exercise(exercise.name());
  }

  private static void notebook(Path home, String name, String code) throws IOException {
    Map<String, Object> cell = Map.of("cell_type", "code", "metadata", Map.of(), "source", code);
    write(
        home.resolve("notebooks/" + name + ".ipynb"),
        new Gson()
            .toJson(
                Map.of(
                    "cells",
                    List.of(cell),
                    "metadata",
                    Map.of(),
                    "nbformat",
                    4,
                    "nbformat_minor",
                    4)));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
