package interleave.internal.grading.intake;

import static interleave.internal.grading.intake.Bundle.NOON;
import static interleave.internal.grading.intake.Bundle.answer;
import static interleave.internal.grading.intake.Bundle.marks;
import static interleave.internal.grading.intake.Bundle.notebook;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.grader.Fixture;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.run.Marker;
import interleave.internal.grading.run.Sandbox;
import interleave.internal.grading.run.Suite;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which file of an upload is the answer. */
class SubmissionTest {
  private static final String OLD = answer("Spin", "old");
  private static final String NEW = answer("Spin", "new");
  private static final LocalDateTime LATER = NOON.plusHours(1);

  @TempDir Path dir;
  private Kit kit;
  private Exercise spin;
  private String stub;

  @BeforeEach
  void makeKit() throws IOException {
    kit = Fixture.kit(dir.resolve("kit"), "spin", "repair-spin");
    spin = kit.exercise("spin");
    stub = spin.stub().text();
  }

  private Submission zipped(Bundle files) throws IOException {
    return Submission.read(Files.write(dir.resolve("up.zip"), files.zip()), List.of(spin));
  }

  private Submission unpacked(Bundle files) throws IOException {
    return Submission.read(files.folder(Files.createTempDirectory(dir, "up")), List.of(spin));
  }

  @Test
  void wrapperFoldersAndLitterAreOrdinary() throws IOException {
    Submission submission =
        zipped(
            Bundle.of("hw 1/final\\spin.JAVA", NEW)
                .with("__MACOSX/hw 1/Spin.java", OLD)
                .with("hw 1/._Spin.java", OLD)
                .with("hw 1/.ipynb_checkpoints/Spin.java", OLD)
                .with("hw 1/SpinGrader.java", Files.readString(spin.grader()))
                .with("hw 1/report.pdf", "%PDF")
                .with("hw 1/spin/solution/Spin.java", OLD));
    assertThat(submission.candidates(spin))
        .containsExactly(new Copy("up.zip/hw 1/final/spin.JAVA", new SourceFile("Spin.java", NEW)));
    assertThat(submission.notes()).isEmpty();
    assertThat(submission.handedOut()).isEmpty();
  }

  @Test
  void encodingsAndLineEndsAreOrdinary() throws IOException {
    String code = "// café\n" + NEW;
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + code).getBytes(UTF_8),
            code.replace("\n", "\r\n").getBytes(UTF_16),
            code.replace("\n", "\r").getBytes(Charset.forName("windows-1252")))) {
      Submission submission = zipped(new Bundle().with("Spin.java", bytes));
      assertThat(submission.candidates(spin).get(0).source().text()).isEqualTo(code);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Spin-1.java",
        "Spin (1).java",
        "name_Spin.java",
        "Spin.java.txt",
        "hw1.java",
        "answer",
        "notes.md",
        "solution/Spin.java",
        "RepairSpin.java"
      })
  void aFileOfAnyNameThatDeclaresTheClassCounts(String name) throws IOException {
    Submission submission = unpacked(Bundle.of(name, NEW));
    assertThat(marks(submission, spin)).containsExactly("new");
    assertThat(submission.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Spin2.java,Spin2",
    "Spin.java,Mine",
    "spin.java,spin",
    "a.java,MySpin",
    "spin/L.java,L"
  })
  void aRenamedClassGetsItsNameBack(String file, String className) throws IOException {
    Submission submission = unpacked(Bundle.of(file, answer(className, "new")));
    assertThat(submission.candidates(spin).get(0).source().text())
        .contains("public class Spin implements", "public Spin(Memory", "MARK_new");
    assertThat(submission.notes())
        .containsExactly("spin: the class in " + file + " was graded as Spin.");
  }

  @Test
  void aLaterExperimentDoesNotSetTheAnswerAside() throws IOException {
    Submission submission =
        zipped(
            Bundle.of("Spin.java", OLD)
                .with("Spin2.java", answer("Spin2", "new"), LATER)
                .with("SpinHelper.java", "class SpinHelper {}", LATER));
    assertThat(marks(submission, spin)).containsExactly("old", "new");
    assertThat(submission.notes().get(0)).startsWith("up.zip/SpinHelper.java was not graded");
  }

  @Test
  void helperClassesInFilesOfTheirOwnGoWithTheAnswer() throws IOException {
    Submission submission =
        zipped(
            Bundle.of("hw/Spin.java", Fixture.text("Spin", "Taker.take(taken);"))
                .with("hw/Taker.java", Fixture.TAKER)
                .with("hw/Pause.java", "package spin; public class Pause { static void once() {} }")
                .with("old/Pause.java", "class Pause {}")
                .with("hw/Lock.java", "interface Lock {}"));
    SourceFile answer = submission.candidates(spin).get(0).source();
    assertThat(Marker.grade(Suite.compile(spin), answer).score()).isEqualTo(10);
    assertThat(submission.notes())
        .containsExactlyInAnyOrder(
            "up.zip/old/Pause.java was not graded: it is no answer, and none uses it.",
            "up.zip/hw/Lock.java was not graded: it is no answer, and none uses it.");
  }

  @Test
  void anotherExercisesAnswerIsNotTaken() throws IOException {
    Submission submission =
        unpacked(
            Bundle.of("RepairSpin.java", answer("RepairSpin", "other"))
                .with("BrokenSpin.java", "package broken_spin;\n" + answer("BrokenSpin", "other"))
                .with("spin/stub.txt", stub));
    assertThatThrownBy(() -> submission.candidates(spin)).hasMessage("There is no Spin.java.");
    assertThat(submission.notes()).containsExactly("It holds no answer file.");
  }

  @Test
  void aHelperWithAnExercisesNameDoesNotReplaceItsAnswer() throws IOException {
    String both = answer("RepairSpin", "repair") + "class Spin { int MARK_helper; }";
    Path upload =
        Bundle.of("Spin.java", OLD).with("RepairSpin.java", both, LATER).folder(dir.resolve("up"));
    Submission submission = Submission.read(upload, kit.exercises());
    assertThat(marks(submission, spin)).containsExactly("old");
    assertThat(submission.candidates(kit.exercise("repair-spin")).get(0).source().text())
        .isEqualTo(both);
  }

  @Test
  void pastedTextIsCutIntoAnswersThatCompile() throws IOException {
    String code = "// mine\n" + NEW + answer("RepairSpin", "repair");
    String html =
        "<p>Here's my class Spin (sorry :(</p><p>"
            + code.replace("<", "&lt;").replace("  ", "&nbsp; ").replace("\n", "</p><p>")
            + "</p><p>Thanks!</p>";
    Path upload = Bundle.of("onlinetext.html", html).folder(dir.resolve("up"));
    Submission submission = Submission.read(upload, kit.exercises());
    try (Sandbox sandbox = new Sandbox()) {
      for (Exercise exercise : kit.exercises()) {
        assertThat(submission.candidates(exercise)).hasSize(1);
        SourceFile source = submission.candidates(exercise).get(0).source();
        Path file = Fixture.write(dir.resolve(source.name()), source.text());
        assertThat(sandbox.grade(exercise, file).score()).isEqualTo(10);
      }
    }
  }

  @Test
  void theLatestCopyCountsAndTheEarlierIsNoted() throws IOException {
    Submission submission = zipped(Bundle.of("b/Spin.java", OLD).with("a/Spin.java", NEW, LATER));
    assertThat(marks(submission, spin)).containsExactly("new");
    assertThat(submission.notes())
        .containsExactly("spin: up.zip/a/Spin.java counts, not the earlier up.zip/b/Spin.java.");
  }

  @Test
  void timesThatAreAlikeOrMissingTellNothing() throws IOException {
    LocalDateTime none = LocalDateTime.of(1980, 1, 2, 0, 0);
    for (Submission submission :
        List.of(
            zipped(Bundle.of("a/Spin.java", OLD).with("b/Spin.java", NEW, NOON.plusSeconds(2))),
            zipped(new Bundle().with("a/Spin.java", OLD, none).with("b/Spin.java", NEW)),
            unpacked(
                Bundle.of("a/Spin.java", OLD).with("b/Spin.java", NEW, NOON.plusSeconds(30))))) {
      assertThat(marks(submission, spin)).containsExactly("old", "new");
      assertThat(submission.notes()).singleElement().asString().endsWith("so the best counts.");
    }
  }

  @Test
  void aStaleZipYieldsToNewerFilesAndAFreshOneDoesNot() throws IOException {
    byte[] zip = Bundle.of("spin/Spin.java", OLD).zip();
    Bundle stale = new Bundle().with("submission.zip", zip).with("Spin.java", NEW, LATER);
    assertThat(marks(zipped(stale), spin)).containsExactly("new");
    assertThat(marks(unpacked(stale), spin)).containsExactly("new");

    Bundle copiedSince =
        new Bundle().with("submission.zip", zip, LATER.plusDays(1)).with("Spin.java", NEW, LATER);
    assertThat(marks(zipped(copiedSince), spin)).containsExactly("new");

    Bundle fresh =
        new Bundle().with("submission.zip", zip).with("Spin.java", NEW, NOON.minusHours(1));
    assertThat(marks(zipped(fresh), spin)).containsExactly("old");

    // As after a download, which gives both files its own time.
    LocalDateTime now = NOON.plusDays(9);
    Bundle downloaded = new Bundle().with("submission.zip", zip, now).with("Spin.java", NEW, now);
    assertThat(marks(unpacked(downloaded), spin)).containsExactlyInAnyOrder("old", "new");
  }

  @Test
  void twoArchivesAreComparedByTheTimesInsideIfNoZoneCanExplainThem() throws IOException {
    byte[] old = Bundle.of("Spin.java", OLD).zip();
    Bundle hour = new Bundle().with("Spin.java", NEW, LATER);
    Bundle day = new Bundle().with("Spin.java", NEW, NOON.plusDays(1));
    assertThat(marks(unpacked(new Bundle().with("a.zip", hour.zip()).with("b.zip", old)), spin))
        .containsExactly("new");
    assertThat(marks(unpacked(new Bundle().with("a.tar", hour.tar("")).with("b.zip", old)), spin))
        .containsExactly("new", "old");
    assertThat(marks(unpacked(new Bundle().with("a.tar", day.tar("")).with("b.zip", old)), spin))
        .containsExactly("new");
  }

  @Test
  void aLaterNotebookDoesNotTellThatItsCellIsLaterThanTheFile() throws IOException {
    Bundle fileLater = Bundle.of("a.ipynb", notebook("", OLD)).with("Spin.java", NEW, LATER);
    assertThat(marks(zipped(fileLater), spin)).containsExactly("new");

    Bundle notebookLater = Bundle.of("Spin.java", OLD).with("a.ipynb", notebook("", NEW), LATER);
    assertThat(marks(zipped(notebookLater), spin)).containsExactly("old", "new");

    Bundle stale =
        Bundle.of("copy.ipynb", notebook("", answer("Spin", "older")))
            .with("submission.zip", Bundle.of("Spin.java", OLD).zip())
            .with("a.ipynb", notebook("", NEW), LATER);
    assertThat(marks(zipped(stale), spin)).containsExactly("new");
  }

  @Test
  void equalCopiesAndALaterStubAreNoAmbiguity() throws IOException {
    Submission submission =
        zipped(
            Bundle.of("b/Spin.java", NEW)
                .with("c/Spin.java", "package spin; // again\n" + NEW)
                .with("a/Spin.java", stub, LATER));
    assertThat(marks(submission, spin)).containsExactly("new");
    assertThat(submission.notes()).isEmpty();
  }

  @Test
  void theStubOfAnOlderHandoutIsAStubToo() throws IOException {
    Submission submission =
        zipped(
            Bundle.of("Spin.java", NEW)
                .with("spin/Spin.java", OLD, LATER)
                .with("spin/stub.txt", OLD));
    assertThat(marks(submission, spin)).containsExactly("new");
  }

  @Test
  void aWholeCourseFolderIsGradedOnTheStudentsWorkAlone() throws IOException {
    Bundle course =
        Bundle.of("exercises/src/spin/Spin.java", stub)
            .with("exercises/src/spin/stub.txt", stub)
            .with("exercises/src/spin/exercise.properties", "")
            .with("exercises/omitted.txt", "repair-spin\n")
            .with("notebooks/1.1.ipynb", notebook("x".repeat(3 << 20), "int x = 1;", NEW));
    for (String kits :
        List.of(
            "exercises/src/spin/solution/Spin.java",
            "exercises/src/spin/wrong/Spin.java",
            "exercises/src/spin/hints.md",
            "docs/homework.md",
            ".course/venv/Spin.java",
            "runtime/lib/broken.jar",
            "exercises/target/classes/Spin.java")) {
      course.with(kits, OLD, LATER);
    }
    course.with("lib/src/main/java/interleave/Spin.java", "package interleave;\n" + OLD, LATER);
    for (Submission submission : List.of(zipped(course.under("course/")), unpacked(course))) {
      assertThat(marks(submission, spin)).containsExactly("new");
      assertThat(submission.candidates(spin).get(0).path()).endsWith("1.1.ipynb (cell 2)");
      assertThat(submission.notes()).isEmpty();
      assertThat(submission.handedOut()).contains(Set.of("spin"));
    }
  }

  @Test
  void theZipFromSubmitTellsWhatWasHandedOut() throws IOException {
    byte[] ours = Bundle.of("Spin.java", NEW).comment("interleave exercises: spin first-fix").zip();
    assertThat(zipped(new Bundle().with("submission.zip", ours)).handedOut())
        .contains(Set.of("spin", "first-fix"));
  }

  @Test
  void whatCostsMarksIsNoted() throws IOException {
    Path upload =
        Bundle.of("Spin.java", stub)
            .with("RepairSpin.class", "")
            .with("answers.pdf", "")
            .with("cut.ipynb", "{\"cells\": [")
            .with("hw.rar", "Rar!")
            .folder(dir.resolve("up"));
    assertThat(Submission.read(upload, kit.exercises()).notes())
        .containsExactly(
            "cut.ipynb was refused. The notebook is damaged or cut short.",
            "hw.rar was refused. Only zip, tar and 7z archives can be read.",
            "RepairSpin.class is in a format that cannot be graded.",
            "answers.pdf is in a format that cannot be graded.");
  }

  @Test
  void everyKindOfArchiveIsReadWhateverItIsCalled() throws IOException {
    Bundle files = Bundle.of("./hw/a.txt", "a").with("./hw/Spin.java", NEW).with("./hw/z.txt", "z");
    Map<String, byte[]> archives =
        Map.of(
            "a.tar", files.tar(""),
            "a.tar.gz", files.tar("gz"),
            "a.tar-1.gz", files.tar("gz"),
            "a.tar.bz2", files.tar("bzip2"),
            "a.tar.xz", files.tar("xz"),
            "a.7z", files.sevenZ(dir.resolve("scratch")),
            "tar.zip", files.tar("gz"),
            "zip.rar", files.zip(),
            "unnamed", files.zip());
    for (Map.Entry<String, byte[]> archive : archives.entrySet()) {
      Submission submission = zipped(new Bundle().with(archive.getKey(), archive.getValue()));
      assertThat(submission.notes()).as(archive.getKey()).isEmpty();
      assertThat(marks(submission, spin)).containsExactly("new");
    }
  }
}
