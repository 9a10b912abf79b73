package interleave.internal.grading.intake;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.grader.Fixture;
import interleave.internal.grading.exercise.Exercise;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which file of an upload is the answer. */
class SubmissionTest {
  private static final String CODE = "// café\nclass Spin {}\n";
  private static final byte[] BYTES = CODE.getBytes(UTF_8);
  private static final byte[] OTHER = "class Spin { int other; }".getBytes(UTF_8);

  @TempDir Path dir;
  private Exercise spin;

  @BeforeEach
  void makeKit() throws IOException {
    spin = Fixture.kit(dir.resolve("kit"), "spin").exercise("spin");
  }

  private Submission zipped(Map<String, byte[]> entries) throws IOException {
    return Submission.read(
        Fixture.zip(dir.resolve("class/student-01.zip"), entries), List.of(spin));
  }

  @Test
  void wrapperFoldersAndLitterAreOrdinary() throws IOException {
    Submission submission =
        zipped(
            Map.of(
                "hw 1/final\\spin.JAVA", BYTES,
                "__MACOSX/hw 1/Spin.java", OTHER,
                "hw 1/._Spin.java", OTHER,
                "hw 1/.ipynb_checkpoints/Spin.java", OTHER,
                "hw 1/SpinGrader.java", OTHER,
                "hw 1/spin/solution/Spin.java", OTHER));
    assertThat(submission.candidates(spin).get(0).source().text()).isEqualTo(CODE);
    assertThat(submission.notes()).isEmpty();
  }

  @Test
  void encodingsAndLineEndsAreOrdinary() throws IOException {
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + CODE).getBytes(UTF_8),
            CODE.replace("\n", "\r\n").getBytes(UTF_16),
            CODE.replace("\n", "\r").getBytes(Charset.forName("windows-1252")))) {
      assertThat(zipped(Map.of("Spin.java", bytes)).candidates(spin).get(0).source().text())
          .isEqualTo(CODE);
    }
  }

  @Test
  void differingCopiesAreReportedAndNotGuessedBetween() throws IOException {
    Submission submission = zipped(Map.of("a/Spin.java", BYTES, "b/Spin.java", OTHER));
    String reason = "a/Spin.java and b/Spin.java differ, so none of them was graded.";
    assertThatThrownBy(() -> submission.candidates(spin)).hasMessage(reason);
    assertThat(submission.notes()).containsExactly(reason);
  }

  @Test
  void equalCopiesAndTheUntouchedStubAreNoAmbiguity() throws IOException {
    byte[] stub = Files.readAllBytes(spin.answer());
    Submission submission =
        zipped(Map.of("a/Spin.java", stub, "b/Spin.java", BYTES, "c/Spin.java", BYTES));
    assertThat(submission.candidates(spin).get(0).source().text()).isEqualTo(CODE);
  }

  @Test
  void aRenamedFileIsReported() throws IOException {
    Submission submission = zipped(Map.of("Spin (1).java", BYTES));
    assertThatThrownBy(() -> submission.candidates(spin)).hasMessage("There is no Spin.java.");
    assertThat(submission.notes())
        .containsExactly("Spin (1).java was not graded: only Spin.java counts.");
  }

  @Test
  void entriesCannotLeaveTheirZip() throws IOException {
    String absolute = dir.resolve("Spin.java").toString();
    Submission submission = zipped(Map.of("../Spin.java", BYTES, absolute, BYTES));
    assertThatThrownBy(() -> submission.candidates(spin)).hasMessage("There is no Spin.java.");
    assertThat(submission.notes()).hasSize(2).allMatch(note -> note.contains("points outside"));
    assertThat(dir.resolve("Spin.java")).doesNotExist();
  }

  @Test
  void aLinkToTheSolutionIsNotFollowed() throws IOException {
    Path folder = Files.createDirectories(dir.resolve("student-01"));
    Files.createSymbolicLink(folder.resolve("Spin.java"), spin.solution());
    Submission submission = Submission.read(folder, List.of(spin));
    assertThatThrownBy(() -> submission.candidates(spin)).hasMessage("There is no Spin.java.");
    assertThat(submission.notes()).singleElement().asString().contains("is a link");
  }

  @Test
  void aZipInAStudentsFolderIsOpened() throws IOException {
    Fixture.zip(dir.resolve("student-01/submission.zip"), Map.of("spin/Spin.java", BYTES));
    Submission submission = Submission.read(dir.resolve("student-01"), List.of(spin));
    assertThat(submission.candidates(spin).get(0).source().text()).isEqualTo(CODE);
  }

  @Test
  void oversizedAndDamagedUploadsAreRefused() throws IOException {
    assertThatThrownBy(() -> zipped(Map.of("Spin.java", new byte[300_000])).candidates(spin))
        .hasMessage("Spin.java is larger than 256 KiB.");

    Map<String, byte[]> bomb = new HashMap<>(Map.of("Spin.java", BYTES));
    byte[] zeros = new byte[1 << 20];
    for (int i = 0; i < 257; i++) {
      bomb.put("zeros-" + i, zeros);
    }
    assertThatThrownBy(() -> zipped(bomb).candidates(spin)).hasMessageContaining("256 MiB");

    Path zip = Fixture.write(dir.resolve("student-02.zip"), "not a zip");
    assertThatThrownBy(() -> Submission.read(zip, List.of(spin)).candidates(spin))
        .hasMessageContaining("damaged");
    try (RandomAccessFile file = new RandomAccessFile(zip.toFile(), "rw")) {
      file.setLength(65L << 20);
    }
    assertThatThrownBy(() -> Submission.read(zip, List.of(spin)).candidates(spin))
        .hasMessageContaining("at most 64 MiB");
  }
}
