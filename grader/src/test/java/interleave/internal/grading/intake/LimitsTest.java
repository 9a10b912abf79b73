package interleave.internal.grading.intake;

import static interleave.internal.grading.intake.Bundle.answer;
import static interleave.internal.grading.intake.Bundle.marks;
import static interleave.internal.grading.intake.Bundle.notebook;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.grader.Fixture;
import interleave.internal.grading.exercise.Exercise;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uploads that are damaged, too large or built to do harm. */
class LimitsTest {
  private static final String CODE = answer("Spin", "mine");

  @TempDir Path dir;
  private Exercise spin;

  @BeforeEach
  void makeKit() throws IOException {
    spin = Fixture.kit(dir.resolve("kit"), "spin").exercise("spin");
  }

  private Submission read(String name, byte[] bytes) throws IOException {
    return Submission.read(Files.write(dir.resolve(name), bytes), List.of(spin));
  }

  private void assertRefused(Submission submission, String reason) {
    assertThatThrownBy(() -> submission.candidates(spin)).hasMessageContaining(reason);
    assertThat(submission.notes().get(0)).contains(reason);
  }

  private static byte[] tarWithLongHeader() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
      TarArchiveEntry entry = new TarArchiveEntry("Spin.java");
      entry.addPaxHeader("comment", "a".repeat(99_999));
      tar.putArchiveEntry(entry);
      tar.closeArchiveEntry();
    }
    return bytes.toByteArray();
  }

  @Test
  void entriesCannotLeaveTheirZip() throws IOException {
    String absolute = dir.resolve("Spin.java").toString();
    Submission submission =
        read("up.zip", Bundle.of("../Spin.java", CODE).with(absolute, CODE).zip());
    assertThatThrownBy(() -> submission.candidates(spin)).hasMessage("There is no Spin.java.");
    assertThat(submission.notes()).filteredOn(note -> note.contains("points outside")).hasSize(2);
    assertThat(dir.resolve("Spin.java")).doesNotExist();
  }

  @Test
  void aLinkToTheSolutionIsNotFollowed() throws IOException {
    Path folder = Files.createDirectories(dir.resolve("class/student-01"));
    Files.createSymbolicLink(folder.resolve("Spin.java"), spin.solution());
    try (Download download = Download.open(dir.resolve("class"), dir.resolve("out"))) {
      Submission submission = Submission.read(download.students().get(0), List.of(spin));
      assertThatThrownBy(() -> submission.candidates(spin)).hasMessage("There is no Spin.java.");
      assertThat(submission.notes().get(0)).contains("is a link");
    }
  }

  @Test
  void twoEntriesOfOnePathAreBothRead() throws IOException {
    byte[] zip = Bundle.of("Spin.java", CODE).with("Spix.java", answer("Spin", "twin")).zip();
    Charset bytes = StandardCharsets.ISO_8859_1;
    byte[] twins = new String(zip, bytes).replace("Spix.java", "Spin.java").getBytes(bytes);
    assertThat(marks(read("up.zip", twins), spin)).containsExactly("mine", "twin");
  }

  @Test
  void nestingEnds() throws IOException {
    byte[] zip = Bundle.of("Spin.java", CODE).zip();
    for (int depth = 1; depth < 4; depth++) {
      zip = new Bundle().with("inner.zip", zip).zip();
    }
    assertThat(marks(read("up.zip", zip), spin)).containsExactly("mine");
    assertRefused(read("up.zip", new Bundle().with("inner.zip", zip).zip()), "at most 4 deep");
  }

  @Test
  void oversizedAndDamagedUploadsAreRefused() throws IOException {
    assertRefused(read("Spin.java", new byte[300_000]), "Spin.java is larger than 256 KiB.");
    assertRefused(read("up.zip", "not a zip".getBytes(UTF_8)), "damaged");
    assertRefused(read("up.ipynb", notebook("", "x".repeat(2 << 20)).getBytes(UTF_8)), "1 MiB");
    assertRefused(read("up.java", "class Spin {}".repeat(999).getBytes(UTF_8)), "300 classes");
    assertRefused(read("up.tar", tarWithLongHeader()), "header");
    assertRefused(read("up.zip", Bundle.of("a/".repeat(999), "").zip()), "1024 characters");
    try (RandomAccessFile file = new RandomAccessFile(dir.resolve("up.zip").toFile(), "rw")) {
      file.setLength(257L << 20);
    }
    assertRefused(Submission.read(dir.resolve("up.zip"), List.of(spin)), "at most 256 MiB");
  }

  @Test
  void aBombCostsOnlyItself() throws IOException {
    Bundle bomb = Bundle.of("Spin.java", answer("Spin", "bomb"));
    byte[] zeros = new byte[1 << 20];
    IntStream.range(0, 257).forEach(i -> bomb.with("zeros-" + i, zeros));
    Submission submission =
        read("up.zip", Bundle.of("Spin.java", CODE).with("bomb.zip", bomb.zip()).zip());
    assertThat(marks(submission, spin)).containsExactly("mine");
    assertThat(submission.notes())
        .containsExactly(
            "up.zip/bomb.zip was refused. An archive may hold at most 20000 files and 256 MiB.");
  }

  @Test
  void aSizeThatLiesDoesNotHelp() throws IOException {
    byte[] zip = new Bundle().with("Spin.java", new byte[4 << 20]).zip();
    int listed = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(listed + 24, 100);
    assertRefused(read("up.zip", zip), "larger than 256 KiB");
  }

  @Test
  void whatComesBeforeTheDamageInATarCounts() throws IOException {
    byte[] noise = new byte[200_000];
    new Random(1).nextBytes(noise);
    byte[] tar = Bundle.of("Spin.java", CODE).with("noise.pdf", noise).tar("gz");
    Submission submission = read("up.tgz", Arrays.copyOf(tar, tar.length / 2));
    assertThat(marks(submission, spin)).containsExactly("mine");
    assertThat(submission.notes())
        .singleElement()
        .asString()
        .startsWith("up.tgz was read only in part.");
  }

  @Test
  void onlyAFewCopiesAreGraded() throws IOException {
    Bundle guesses = new Bundle();
    IntStream.range(0, 30).forEach(i -> guesses.with(i + "/Spin.java", answer("Spin", "n" + i)));
    Submission submission = read("up.zip", guesses.zip());
    assertThat(submission.candidates(spin)).hasSize(8);
    assertThat(submission.notes()).anyMatch(note -> note.contains("too many copies"));
  }
}
