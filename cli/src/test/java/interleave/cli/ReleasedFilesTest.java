package interleave.cli;

import static interleave.check.Consistency.LINEARIZABLE;
import static org.assertj.core.api.Assertions.assertThat;

import interleave.check.Specs;
import interleave.explore.Schedule;
import interleave.history.History;
import interleave.internal.grading.classroom.ClassGrading;
import interleave.internal.grading.classroom.Handout;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.handout.Update;
import interleave.internal.grading.run.ExerciseCheck;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each zip in released-files holds what a release wrote when write.sh there ran it. */
@Tag("slow")
class ReleasedFilesTest {
  private static final Path SAMPLES = Home.dir().resolve("cli/src/test/released-files");

  @TempDir Path dir;

  static List<String> releases() throws IOException {
    return names(SAMPLES, ".zip");
  }

  private static List<String> names(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(ending))
          .map(name -> name.replace(ending, ""))
          .sorted()
          .toList();
    }
  }

  /** Returns the instructor's kit, whose one exercise that release made. */
  private Kit unpack(String release) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(SAMPLES.resolve(release + ".zip"));
        Stream<Path> files = Files.walk(zip.getPath("/"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = dir.resolve(file.toString().substring(1));
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
    return new Kit(dir.resolve("kit"));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aHistoryHasItsCallsAndItsVerdict(String release) throws IOException {
    unpack(release);
    History history = History.load(dir.resolve("history.jsonl"));
    assertThat(history.calls()).hasToString(Files.readString(dir.resolve("history.txt")));
    assertThat(LINEARIZABLE.check(history, Specs.register(0)).expect(false).culprits())
        .isNotEmpty();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyScheduleStillRefutesItsConstruction(String release) throws IOException {
    unpack(release);
    List<String> names = names(dir.resolve("schedules"), ".schedule");
    assertThat(names).contains("lock-one", "turn-over-safe");
    for (String name : names) {
      Path file = dir.resolve("schedules/" + name + ".schedule");
      assertThat(Schedule.load(file)).hasToString(Files.readAllLines(file).get(1));
      Verified replay = Verified.verify(name, "--replay", file.toString());
      assertThat(replay.out()).as("%s %s", name, replay.err()).contains("This run refutes");
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void anInstructorsExerciseIsStillSound(String release) throws IOException {
    Exercise mine = unpack(release).exercise("mine");
    assertThat(mine.kind()).isEqualTo("build");
    assertThat(ExerciseCheck.of(mine).faults()).isEmpty();
  }

  /** Later releases may add columns, but only at the end. */
  @ParameterizedTest
  @MethodSource("releases")
  void submissionsAndOverridesGiveTheSameGradebookInTheSameFolder(String release)
      throws IOException {
    Kit kit = unpack(release);
    Path gradebook = dir.resolve("grades/gradebook.csv");
    List<String> before = Files.readAllLines(gradebook);
    Files.delete(dir.resolve("grades/reports/student-01.html"));
    ClassGrading grading = new ClassGrading(kit.exercises(), dir.resolve("grades"), 1, line -> {});
    assertThat(grading.run(dir.resolve("uploads"), new PrintWriter(Writer.nullWriter()), false))
        .isTrue();
    assertThat(dir.resolve("grades/reports/student-01.html")).exists();
    assertThat(Files.readAllLines(gradebook))
        .hasSize(3)
        .zipSatisfy(
            before, (now, then) -> assertThat(withoutNotes(now)).startsWith(withoutNotes(then)));
  }

  private static String withoutNotes(String row) {
    return row.replaceFirst(",\"[^\"]*\",\"reports/", ",\"reports/");
  }

  @ParameterizedTest
  @MethodSource("releases")
  void anUpdateOfAHandoutKeepsTheAnswer(String release) throws IOException {
    Kit kit = unpack(release);
    Path answer = dir.resolve("handout/exercises/src/mine/Mine.java");
    String work = Files.readString(kit.exercise("mine").solution());
    Files.writeString(answer, work);
    Files.writeString(kit.home().resolve("docs/new.md"), "new");
    update(kit);
    assertThat(answer).hasContent(work);
    assertThat(dir.resolve("handout/docs/new.md")).hasContent("new");
  }

  /** The first release kept no records. */
  @ParameterizedTest
  @ValueSource(strings = "97edb37")
  void theRecordsOfAHandoutTellWhatIsUntouched(String release) throws IOException {
    Kit kit = unpack(release);
    assertThat(kit.handedOut().orElseThrow()).containsExactly("mine");
    Path notebook = kit.home().resolve("notebooks/index.ipynb");
    Files.writeString(notebook, Files.readString(notebook).replace("Week 1", "Week 2"));
    Path stub = kit.exercise("mine").answer();
    String mended = Files.readString(stub) + "// Mended.\n";
    Files.writeString(stub, mended);
    Files.writeString(stub.resolveSibling(Exercise.SAVED_STUB), mended);
    update(kit);
    assertThat(dir.resolve("handout/exercises/src/mine/Mine.java")).hasContent(mended);
    assertThat(dir.resolve("handout/notebooks/index.ipynb"))
        .content()
        .contains("Week 2")
        .doesNotContain("Week 1");
  }

  private void update(Kit kit) throws IOException {
    Path next = dir.resolve("next");
    new Handout(kit, kit.exercises(), kit.home().resolve("runtime"), List.of("course")).write(next);
    // The sample is dated by the clock of the machine that wrote it.
    new Update(next, dir.resolve("handout")).run(true, line -> {});
  }
}
