package interleave.internal.grading.own;

import static interleave.grader.Fixture.RIGHT;
import static interleave.grader.Fixture.WRONG;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import interleave.grader.Fixture;
import interleave.internal.grading.classroom.Packing;
import interleave.internal.grading.exercise.Classpath;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Javac;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.Notebooks;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.exercise.Starter;
import interleave.internal.grading.run.Sandbox;
import interleave.memory.Memory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChoiceTest {
  private static final Sandbox SANDBOX = new Sandbox();
  private static final Instant EARLY = Instant.parse("2026-03-01T10:00:00Z");
  private static final Instant LATE = EARLY.plusSeconds(3600);
  private static final String LESSON = "notebooks/1/1.1-spin.ipynb";

  private Kit kit;
  private Exercise spin;

  @BeforeEach
  void makeKit(@TempDir Path home) throws IOException {
    kit = Fixture.kit(home, "spin", "twirl");
    spin = kit.exercise("spin");
  }

  @AfterAll
  static void close() {
    SANDBOX.close();
  }

  private void file(String lock, Instant saved) throws IOException {
    Fixture.write(spin.answer(), Fixture.text("Spin", lock));
    Files.setLastModifiedTime(spin.answer(), FileTime.from(saved));
  }

  private void notebook(String path, Instant saved, String... cells) throws IOException {
    Path file = Fixture.write(kit.home().resolve(path), Notebooks.of(cells));
    Files.setLastModifiedTime(file, FileTime.from(saved));
  }

  private Choice choice() {
    return Choice.of(new Workspace(kit), spin, SANDBOX).orElseThrow();
  }

  @Test
  void stubsAndCheckpointsAreNoAnswers() throws IOException {
    notebook(LESSON, LATE, Starter.cell(spin));
    notebook("notebooks/1/.ipynb_checkpoints/a.ipynb", LATE, Fixture.text("Spin", RIGHT));
    assertThat(Choice.of(new Workspace(kit), spin, SANDBOX)).isEmpty();
  }

  @Test
  void theFileIsGradedWithTheHelpersBesideIt() throws IOException {
    file("Taker.take(taken);", EARLY);
    Fixture.write(spin.dir().resolve("Taker.java"), Fixture.TAKER);
    Fixture.write(spin.dir().resolve("Pause.java"), "class Pause { static void once() {} }");
    Fixture.write(spin.dir().resolve("Scratch.java"), "class Scratch { broken }");
    assertThat(choice().result().score()).isEqualTo(10);
  }

  @Test
  void theOnlyCopyThatIsWorkedOnCountsWithoutBeingRun() throws IOException {
    notebook(LESSON, LATE, Starter.cell(spin));
    file(WRONG, EARLY);
    Sandbox none = null;
    assertThat(Choice.of(new Workspace(kit), spin, none).orElseThrow().notes())
        .containsExactly("The answer that counts is in exercises/src/spin/Spin.java.");
  }

  @Test
  void aStaleCellThatWasSavedLaterDoesNotBeatTheFile() throws IOException {
    file(RIGHT, EARLY);
    notebook(LESSON, LATE, Fixture.text("Spin", WRONG));
    assertThat(choice().result().score()).isEqualTo(10);
    assertThat(choice().passedOver())
        .singleElement()
        .asString()
        .contains("cell 1 of " + LESSON, "saved later, but scores only 0/10", "Two threads: ");
  }

  @Test
  void norDoesAStaleFileBeatACopyOfTheNotebook() throws IOException {
    file(WRONG, LATE);
    notebook(
        "Untitled.ipynb",
        EARLY,
        Fixture.text("Mine", RIGHT),
        "Homework.grade(\"spin\", Mine.class)");
    assertThat(choice().notes().get(0)).endsWith("is Mine in cell 1 of Untitled.ipynb.");
    assertThat(Choice.forJunit(spin).text()).contains("class Spin", RIGHT);
  }

  @Test
  void ofEqualScoresTheLaterCounts() throws IOException {
    file(RIGHT + " ;", EARLY);
    notebook(LESSON, LATE, Fixture.text("Spin", RIGHT));
    assertThat(choice().counted().where()).endsWith(LESSON);
    file(RIGHT + " ;", LATE.plusSeconds(1));
    assertThat(choice().counted().where()).endsWith("Spin.java");
    assertThat(choice().passedOver()).singleElement().asString().contains("also scores 10/10");
  }

  @Test
  void aNotebookVariableIsNamedAsTheCause() throws IOException {
    notebook(LESSON, LATE, "boolean up = true;", Fixture.text("Spin", RIGHT.replace("true", "up")));
    assertThat(choice().result().problem()).contains("line 5");
    assertThat(choice().result().notes()).anyMatch(note -> note.contains("Declare up inside"));
  }

  @Test
  void submitPacksTheCellAsAFileWithItsTime(@TempDir Path out) throws IOException {
    notebook(
        LESSON,
        LATE,
        Fixture.answer("Spin", RIGHT, "Object o = List.of(WAIT_FREE, next(1, 2));")
                .text()
                .replaceAll("import .*", "")
            + "1 + 1");
    Fixture.write(kit.home().resolve("notebooks/torn.ipynb"), "{");
    List<String> lines = Packing.pack(kit.exercises(), out.resolve("new/mine.zip"));
    assertThat(lines)
        .satisfiesExactly(
            line -> assertThat(line).endsWith("Spin.java (from cell 1 of " + LESSON + ")"),
            line -> assertThat(line).endsWith("Twirl.java (still the stub)"),
            line -> assertThat(line).startsWith("WARNING").contains("torn.ipynb"));
    try (ZipFile zip = new ZipFile(out.resolve("new/mine.zip").toFile())) {
      assertThat(zip.getComment()).isEqualTo("interleave exercises: spin twirl");
      ZipEntry entry = zip.getEntry("spin/Spin.java");
      assertThat(entry.getLastModifiedTime().toInstant()).isEqualTo(LATE);
      String text = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
      assertThat(text).contains(RIGHT).doesNotContain("1 + 1");
      Javac plain = new Javac(Classpath.of(Memory.class, Nullable.class));
      assertThat(plain.compile(List.of(new SourceFile("Spin.java", text))))
          .containsKey("spin.Spin");
    }
  }
}
