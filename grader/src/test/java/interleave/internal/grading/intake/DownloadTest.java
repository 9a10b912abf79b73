package interleave.internal.grading.intake;

import static interleave.internal.grading.intake.Bundle.NOON;
import static interleave.internal.grading.intake.Bundle.answer;
import static interleave.internal.grading.intake.Bundle.marks;
import static interleave.internal.grading.intake.Bundle.notebook;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.grader.Fixture;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.exercise.Rejected;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each platform's download, as a zip and as a folder, with and without wrapper folders. */
class DownloadTest {
  @TempDir Path dir;
  private Exercise spin;

  private record Row(Student student, List<String> marks, List<String> notes) {
    /** Label, name, id, lateness, time and the marks of the copies that count. */
    String line() {
      return String.join(
          "|",
          student.submission(),
          student.name(),
          student.id(),
          student.late().map(late -> late ? "late" : "in time").orElse(""),
          student.submitted().map(LocalDateTime::toString).orElse(""),
          String.join(",", marks));
    }
  }

  private record Read(Platform platform, List<Row> rows, List<String> notes) {
    List<String> lines() {
      return rows.stream().map(Row::line).toList();
    }

    List<String> fileNames() {
      return rows.stream().map(row -> row.student.fileName()).toList();
    }
  }

  @BeforeEach
  void makeKit() throws IOException {
    spin = Fixture.kit(dir.resolve("kit"), "spin").exercise("spin");
  }

  private static String by(String mark) {
    return answer("Spin", mark);
  }

  private static byte[] submitted(String mark) throws IOException {
    return Bundle.of("spin/Spin.java", by(mark)).zip();
  }

  private static String html(String code) {
    return "<p>" + code.replace("<", "&lt;").replace("\n", "<br>") + "</p>";
  }

  private Read read(Path path) throws IOException {
    try (Download download = Download.open(path, dir.resolve("out"))) {
      List<Row> rows = download.students().parallelStream().map(this::row).toList();
      return new Read(download.platform(), rows, download.notes());
    }
  }

  private Row row(Student student) {
    Submission submission = Submission.read(student, List.of(spin));
    try {
      return new Row(student, marks(submission, spin), submission.notes());
    } catch (Rejected none) {
      return new Row(student, List.of(), submission.notes());
    }
  }

  private Read zipped(String name, byte[] zip) throws IOException {
    return read(Files.write(Files.createTempDirectory(dir, "in").resolve(name + ".zip"), zip));
  }

  private Read unpacked(String name, Bundle files) throws IOException {
    return read(files.folder(Files.createTempDirectory(dir, "in").resolve(name)));
  }

  /** Reads it in every form, all of which must give the same. */
  private Read everyWay(String name, Bundle files, Platform platform) throws IOException {
    Read first = zipped(name, files.zip());
    Bundle wrapped = files.under("Downloads/" + name + "/").with("__MACOSX/._x", "");
    List<Read> reads = new ArrayList<>(List.of(first, zipped("all", wrapped.zip())));
    if (Charset.forName(System.getProperty("sun.jnu.encoding")).equals(UTF_8)) {
      reads.addAll(List.of(unpacked(name, files), unpacked("all", wrapped)));
    }
    if (platform != Platform.PLAIN) {
      reads.add(unpacked("in", new Bundle().with(name + ".zip", files.zip())));
    }
    for (Read read : reads) {
      assertThat(read.platform).isEqualTo(platform);
      assertThat(read.lines()).isEqualTo(first.lines());
      assertThat(read.fileNames()).isEqualTo(first.fileNames()).doesNotHaveDuplicates();
      assertThat(read.notes).containsAll(first.notes);
    }
    return first;
  }

  @Test
  void elevenCanvasStudentsInEveryStyleGiveElevenRows() throws IOException {
    Bundle course =
        new Bundle()
            .with("course/exercises/src/spin/Spin.java", by("j"), NOON.plusHours(1))
            .with("course/exercises/src/spin/solution/Spin.java", by("kit"), NOON.plusDays(1))
            .with("course/.course/venv/lib/a.py", "")
            .with("course/submission.zip", submitted("stale"));
    Bundle files =
        new Bundle()
            .with("aa_101_9001_submission.zip", submitted("a"))
            .with("bb_LATE_102_9002_Spin.java", by("b"))
            .with("bb_LATE_102_9003_notes.pdf", "%PDF")
            .with("cc_103_9004_Spin-1.java", by("c"))
            .with("d_d_104_9005_2025_05_name_Spin.java", by("d"))
            .with("eé_105_9006_hw.tar.gz", Bundle.of("hw/Spin.java", by("e")).tar("gz"))
            .with("ff_106_9007_1.3-peterson.ipynb", notebook("", "1 + 1", by("f")))
            .with(
                "gg_107_9008_submission-2.zip",
                new Bundle().with("Spin.java", by("g"), NOON.plusDays(1)).zip())
            .with("gg_107_9009_submission.zip", submitted("stale"))
            .with(
                "gg_108_9010_all.zip",
                Bundle.of("a.pdf", "").with("submission.zip", submitted("h")).zip())
            .with("ii_LATE_109_text.html", "<h1>Homework 1: I I</h1>" + html(by("i")))
            .with("jj_110_9011_course.zip", course.zip())
            .with("王明_111_9012_Spin.java.txt", by("k"))
            .with("grades.csv", "Student,ID");
    Read read = everyWay("submissions", files, Platform.CANVAS);
    assertThat(read.lines())
        .containsExactly(
            "aa (101)|aa|101|in time||a",
            "bb (102)|bb|102|late||b",
            "cc (103)|cc|103|in time||c",
            "d_d (104)|d_d|104|in time||d",
            "eé (105)|eé|105|in time||e",
            "ff (106)|ff|106|in time||f",
            "gg (107)|gg|107|in time||g",
            "gg (108)|gg|108|in time||h",
            "ii (109)|ii|109|late||i",
            "jj (110)|jj|110|in time||j",
            "王明 (111)|王明|111|in time||k");
    assertThat(read.fileNames().get(1)).isEqualTo("bb_102");
    assertThat(read.notes).containsExactly("grades.csv belongs to no student, and was not graded.");
  }

  @Test
  void anonymousCanvasStudentsHaveNoId() throws IOException {
    Bundle files =
        Bundle.of("anon_aB3xZ_1_Spin.java", by("a"))
            .with("LATE_anon_Ab3xZ_2_Spin.java", by("b"))
            .with("anon_12345_link.html", "<a href=x>x</a>");
    Read read = everyWay("submissions", files, Platform.CANVAS);
    assertThat(read.lines())
        .containsExactlyInAnyOrder(
            "anon_12345|anon_12345||in time||",
            "anon_aB3xZ|anon_aB3xZ||in time||a",
            "anon_Ab3xZ|anon_Ab3xZ||late||b");
    assertThat(read.rows.get(0).notes).contains("A link was handed in, and was not followed.");
  }

  @Test
  void moodleHasFoldersOrPrefixes() throws IOException {
    Bundle files =
        new Bundle()
            .with("A O'B-C_11_assignsubmission_file/submission.zip", submitted("a"))
            .with("A O'B-C_11_assignsubmission_onlinetext/onlinetext.html", "<p>See my file.</p>")
            .with("A O'B-C_12_assignsubmission_file_/hw/Spin.java", by("b"))
            .with("C Ñ_13_assignsubmission_file_1_2_Spin.java", by("c"))
            .with("Participant_14_assignsubmission_onlinetext_onlinetext.html", html(by("d")))
            .with("Default group_assignsubmission_file/Spin.java", by("e"));
    assertThat(everyWay("CS1-Homework 1-77", files, Platform.MOODLE).lines())
        .containsExactly(
            "A O'B-C (11)|A O'B-C|11|||a",
            "A O'B-C (12)|A O'B-C|12|||b",
            "C Ñ (13)|C Ñ|13|||c",
            "Default group|Default group||||e",
            "Participant (14)|Participant|14|||d");
  }

  @Test
  void namesInAZipMayBeInAnyOfItsEncodings() throws IOException {
    String name = "Zoë Müller_5_assignsubmission_file/Spin.java";
    Charset bytes = StandardCharsets.ISO_8859_1;
    String decomposed = Normalizer.normalize(name, Normalizer.Form.NFD);
    for (byte[] zip :
        List.of(
            Bundle.of(name, by("a")).zip(Charset.forName("IBM437")),
            Bundle.of(new String(name.getBytes(UTF_8), bytes), by("a")).zip(bytes),
            Bundle.of(decomposed, by("a")).zip())) {
      assertThat(zipped("all", zip).lines()).containsExactly("Zoë Müller (5)|Zoë Müller|5|||a");
    }
  }

  @Test
  void blackboardsReceiptsGiveNamesAndItsLastAttemptCounts() throws IOException {
    String first = "_attempt_2025-05-17-09-00-00";
    String second = "_attempt_2025-05-18-23-59-30";
    Bundle files =
        Bundle.of("HW_1_s_01" + first + ".txt", "Name: A (Al) One (s_01)\r\nAssignment: HW_1\r\n")
            .with("HW_1_s_01" + first + "_Spin.java", by("old"), NOON.plusDays(1))
            .with("HW_1_s_01" + second + "_Spin.java", by("a"))
            .with(
                "HW_1_s.02" + first + ".txt",
                "Name: B Two (s.02)\n\nSubmission Field:\n" + html(by("b")))
            .with("HW_1_s_03" + first + "_submission.zip", submitted("c"))
            .with("HW_1_s_03" + second + "_Spin.java", spin.stub().text())
            .with("HW_1_s04_Tentative_2025-05-17-09-00-00.txt", "Nom : D Quatre (s04)\n");
    Read read = everyWay("gradebook_CS1_HW_1", files, Platform.BLACKBOARD);
    assertThat(read.lines())
        .containsExactly(
            "A (Al) One (s_01)|A (Al) One|s_01||2025-05-18T23:59:30|a",
            "B Two (s.02)|B Two|s.02||2025-05-17T09:00|b",
            "D Quatre (s04)|D Quatre|s04||2025-05-17T09:00|",
            "s_03|s_03|s_03||2025-05-18T23:59:30|c");
    assertThat(read.rows.get(0).notes)
        .containsExactly(
            "spin: 2025-05-18 23:59:30/Spin.java counts, not the earlier 2025-05-17 09:00:00/Spin.java.");
    assertThat(read.rows.get(2).notes).containsExactly("It holds no answer file.");
    assertThat(read.rows.get(3).notes)
        .singleElement()
        .asString()
        .startsWith("From an earlier attempt");
  }

  @Test
  void brightspacesDatesOrderItsAttempts() throws IOException {
    Bundle files =
        Bundle.of("index.html", "<html>")
            .with("11-900 - A One - May 18, 2025 1224 PM/Spin.java", by("old"))
            .with("11-900 - A One - May 18, 2025 105 PM/Spin.java", by("a"))
            .with("11-900 - A One - May 18, 2025 1259 AM/Spin.java", by("older"))
            .with("12-900 - A One - Sept 3, 2025 900 AM - hw - 2025 final.zip", submitted("b"))
            .with("13-900 - Group 1 - C Three - 18 mai 2025 2301 - Spin.java", by("c"))
            .with("13-900 - Group 1 - D Four - 17 May, 2025 1101 p.m. - Spin.java", by("old"))
            .with("14-900 - E Five - 2025年5月18日 1224/Spin.java", by("e"));
    Read read = everyWay("Homework 1 Download", files, Platform.BRIGHTSPACE);
    assertThat(read.lines())
        .containsExactly(
            "A One (11)|A One|11||2025-05-18T13:05|a",
            "A One (12)|A One|12||2025-09-03T09:00|b",
            "E Five (14)|E Five|14|||e",
            "Group 1 - C Three (13)|Group 1 - C Three|13||2025-05-18T23:01|c");
    assertThat(read.rows.get(2).notes).singleElement().asString().endsWith("was not understood.");
    assertThat(read.notes).isEmpty();
  }

  @Test
  void githubClassroomHasARepositoryEach() throws IOException {
    Bundle files = new Bundle();
    for (String repository : List.of("hw-1-octo-a/", "hw-1-b/")) {
      files.with(repository + ".git/HEAD", "");
      files.with(repository + "exercises/src/spin/solution/Spin.java", by("kit"));
    }
    files.with("hw-1-octo-a/exercises/src/spin/Spin.java", by("a"));
    List<String> lines = List.of("hw-1-b|b|b|||", "hw-1-octo-a|octo-a|octo-a|||a");
    assertThat(everyWay("hw-1-submissions", files, Platform.GITHUB_CLASSROOM).lines())
        .isEqualTo(lines);
    assertThat(unpacked("renamed", files).lines()).isEqualTo(lines);
  }

  @Test
  void aFolderOrZipForEachStudentKeepsItsReleasedNames() throws IOException {
    Bundle files =
        Bundle.of("student-01/Spin.java", by("a"))
            .with("student-02.zip", submitted("b"))
            .with("student-03.tar.gz", Bundle.of("Spin.java", by("c")).tar("gz"))
            .with("o'student [4]/Spin.java", by("d"))
            .with("student-05.zip", "cut short");
    Read read = everyWay("class", files, Platform.PLAIN);
    assertThat(read.lines())
        .containsExactly(
            "o'student [4]|o'student [4]||||d",
            "student-01|student-01||||a",
            "student-02|student-02||||b",
            "student-03.tar.gz|student-03||||c",
            "student-05|student-05||||");
    assertThat(read.fileNames()).startsWith("o_student _4_-50085a16", "student-01", "student-02");
  }

  @Test
  void numbersInPlainNamesDoNotMakeItCanvas() throws IOException {
    for (List<String> names :
        List.of(
            List.of("a_2025_1_hw", "b_2025_1_hw"),
            List.of("hw_1_2025_a", "hw_1_2025_b"),
            List.of("a_7_8_hw", "b", "c"))) {
      Bundle files = new Bundle();
      names.forEach(name -> files.with(name + "/Spin.java", by("a")));
      assertThat(unpacked("class", files).fileNames()).isEqualTo(names);
    }
  }

  @Test
  void aClassOfOneIsNotTakenForAWrapper() throws IOException {
    for (Bundle upload :
        List.of(
            Bundle.of("spin/Spin.java", by("a")).with("first_fix/FirstFix.java", ""),
            Bundle.of("hw/exercises/src/spin/Spin.java", by("a")).with("hw/docs/a.md", ""),
            Bundle.of("attempt1/Spin.java", by("a")).with("attempt 2/Spin.java", by("a")),
            new Bundle()
                .with("submission.zip", submitted("a"))
                .with("submission-2.zip", submitted("a")))) {
      assertThat(unpacked("class", upload.under("student-01/")).lines())
          .containsExactly("student-01|student-01||||a");
    }
    assertThat(zipped("student-01", submitted("a")).lines())
        .containsExactly("student-01|student-01||||a");
  }

  @Test
  void aDownloadInSeveralZipsIsOneClass() throws IOException {
    Bundle parts =
        new Bundle()
            .with("1.zip", Bundle.of("a_1_7_Spin.java", by("a")).zip())
            .with("2.zip", Bundle.of("b_2_8_Spin.java", by("b")).zip());
    assertThat(unpacked("in", parts).fileNames()).containsExactly("a_1", "b_2");
  }

  @Test
  void whatIsNoDownloadIsRefusedWithTheCause() {
    assertThatThrownBy(() -> read(dir.resolve("absent")))
        .hasMessageStartingWith("There is no folder or zip");
    assertThatThrownBy(() -> zipped("cut", new byte[99]))
        .isInstanceOf(GradingException.class)
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> zipped("empty", new Bundle().zip()))
        .hasMessageContaining("holds no submissions");
  }
}
