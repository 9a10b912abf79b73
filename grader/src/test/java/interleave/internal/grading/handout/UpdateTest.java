package interleave.internal.grading.handout;

import static interleave.internal.grading.handout.Term.LESSON;
import static interleave.internal.grading.handout.Term.SPIN;
import static interleave.internal.grading.handout.Term.append;
import static interleave.internal.grading.handout.Term.contents;
import static interleave.internal.grading.handout.Term.source;
import static interleave.internal.grading.handout.Term.type;
import static interleave.internal.grading.handout.Term.update;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.grader.Fixture;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.NotebookAnswers;
import interleave.internal.grading.exercise.SourceFile;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A student's folder, and the handouts that come after it. */
class UpdateTest {
  private static final String ANSWER = Fixture.text("Spin", Fixture.RIGHT);

  @TempDir Path dir;
  private Term term;
  private Path kit;
  private Path mine;

  @BeforeEach
  void handOutWeekOne() throws IOException {
    term = new Term(dir);
    kit = term.kit.home();
    mine = term.handOut("1");
  }

  private void correctTheStub() throws IOException {
    Path stub = kit.resolve(SPIN + "stub.txt");
    Files.writeString(stub, Files.readString(stub).replaceFirst("\\{", "{ int corrected;"));
  }

  @Test
  void nextWeekAddsToLastWeek() throws IOException {
    assertThat(source(mine.resolve(LESSON), "next")).contains("docs/omitted.md#");
    correctTheStub();
    assertThat(update(term.handOut("2"), mine)).contains("New exercises: twirl.");
    Kit students = new Kit(mine);
    assertThat(students.exercises()).map(Exercise::name).containsExactly("spin", "twirl");
    assertThat(mine.resolve(Kit.OMITTED)).doesNotExist();
    // Both links work, and the starter cell still goes with the stub that the student has.
    assertThat(mine.resolve(LESSON))
        .content()
        .doesNotContain("omitted.md", "corrected", Offer.HEADING);
  }

  @Test
  void anUntouchedStubIsCorrectedHoweverItWasSaved() throws IOException {
    Path answer = mine.resolve(SPIN + "Spin.java");
    Files.writeString(answer, Files.readString(answer).replace("\n", " \r\n"), UTF_16);
    correctTheStub();
    update(term.handOut(), mine);
    assertThat(answer).hasSameTextualContentAs(kit.resolve(SPIN + "stub.txt"));
    Exercise spin = new Kit(mine).exercise("spin");
    assertThat(NotebookAnswers.in(Files.readString(mine.resolve(LESSON)), spin))
        .hasSize(1)
        .allMatch(spin::isStub);
  }

  @Test
  void anOldStubWithACommentIsKeptAndKnownForAStub() throws IOException {
    Path answer = mine.resolve(SPIN + "Spin.java");
    append(answer, "// to do");
    correctTheStub();
    update(term.handOut(), mine);
    assertThat(answer).content().endsWith("// to do");
    Exercise spin = new Kit(mine).exercise("spin");
    assertThat(spin.isStub(SourceFile.read(answer))).isTrue();
    assertThat(spin.isStub(new SourceFile("Spin.java", ANSWER))).isFalse();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void notebooksThatAreKeptElsewhereAreMergedThere() throws IOException {
    Path synced = Files.move(mine.resolve(LESSON), dir.resolve("synced.ipynb"));
    Files.createSymbolicLink(mine.resolve(LESSON), synced);
    type(kit.resolve(LESSON), "demo", "int a = 2;");
    update(term.handOut(), mine);
    assertThat(mine.resolve(LESSON)).isSymbolicLink();
    assertThat(source(synced, "demo")).isEqualTo("int a = 2;");
  }

  @Test
  void answersStayAndTheOfferedStubIsNoAnswer() throws IOException {
    Files.writeString(mine.resolve(SPIN + "Spin.java"), ANSWER);
    type(mine.resolve(LESSON), "spin", ANSWER);
    correctTheStub();
    assertThat(update(term.handOut(), mine))
        .contains("Spin.java is kept, but its stub was corrected", Offer.HEADING, "Reload");
    assertThat(mine.resolve(SPIN + "Spin.java")).hasContent(ANSWER);
    String lesson = Files.readString(mine.resolve(LESSON));
    assertThat(lesson).contains("int corrected;");
    assertThat(NotebookAnswers.in(lesson, new Kit(mine).exercise("spin")))
        .singleElement()
        .matches(answer -> answer.text().contains("getAndSet(true)"));
  }

  @Test
  void otherFilesGiveWayOnlyToACorrectionAndAreBackedUp() throws IOException {
    term.write("docs/old.md", "dropped later");
    update(term.handOut("1"), mine);
    Files.delete(kit.resolve("docs/old.md"));
    append(mine.resolve(SPIN + "SpinGrader.java"), "// my print");
    append(mine.resolve(SPIN + "hints.md"), "my note");
    Fixture.write(mine.resolve("docs/mine.md"), "my page");
    Fixture.write(mine.resolve("runtime/lib/mine.jar"), "my jar");
    append(kit.resolve(SPIN + "SpinGrader.java"), "// mended");
    term.write("runtime/lib/interleave.jar", "jar 2");
    assertThat(update(term.handOut("1"), mine))
        .contains(".backups/1970-01-04-000000/" + SPIN + "SpinGrader.java");
    Map<String, String> after = contents(mine);
    assertThat(after.get(SPIN + "SpinGrader.java")).endsWith("// mended");
    assertThat(after.get(SPIN + "hints.md")).endsWith("my note");
    assertThat(after.get(".backups/1970-01-04-000000/" + SPIN + "SpinGrader.java"))
        .endsWith("// my print");
    assertThat(after)
        .containsEntry("docs/mine.md", "my page")
        .containsEntry("runtime/lib/interleave.jar", "jar 2")
        .containsEntry(".backups/1970-01-04-000000/runtime/lib/mine.jar", "my jar")
        .doesNotContainKey("docs/old.md");
  }

  @Test
  void aRenamedClassLeavesOneGraderAndTheOldAnswer() throws IOException {
    Files.writeString(mine.resolve(SPIN + "Spin.java"), ANSWER);
    Files.move(kit.resolve(SPIN + "SpinGrader.java"), kit.resolve(SPIN + "WhirlGrader.java"));
    assertThat(update(term.handOut(), mine)).contains("now asks for " + SPIN + "Whirl.java");
    assertThat(new Kit(mine).exercise("spin").answer()).exists().hasFileName("Whirl.java");
    assertThat(mine.resolve(SPIN + "Spin.java")).hasContent(ANSWER);
  }

  @Test
  void jarsThatWindowsHoldsOpenStayBesideTheNewOnes() throws IOException {
    term.write("runtime/lib/interleave.jar", "jar 2");
    Path next = term.handOut();
    new Update(
            next,
            mine,
            path -> {
              if (path.endsWith("old-runtime")) {
                throw new FileSystemException(path);
              }
            })
        .run(false, line -> {});
    assertThat(mine.resolve("runtime/lib/interleave.jar")).hasContent("jar 1");
    assertThat(mine.resolve("runtime-001/lib/interleave.jar")).hasContent("jar 2");
    assertThat(mine.resolve("exercises/pom.xml")).content().contains("/runtime-001/lib/");
    update(next, mine);
    assertThat(mine.resolve("runtime/lib/interleave.jar")).hasContent("jar 2");
    assertThat(mine.resolve("runtime-001")).doesNotExist();
    assertThat(mine.resolve("exercises/pom.xml"))
        .hasSameTextualContentAs(next.resolve("exercises/pom.xml"));
  }

  @Test
  void aTabThatSavesOverTheMergeCanBeMergedAgain() throws IOException {
    byte[] tab = Files.readAllBytes(mine.resolve(LESSON));
    type(kit.resolve(LESSON), "demo", "int a = 2;");
    Path next = term.handOut();
    update(next, mine);
    Files.write(mine.resolve(LESSON), tab);
    type(mine.resolve(LESSON), "spin", ANSWER);
    update(next, mine);
    assertThat(source(mine.resolve(LESSON), "demo")).isEqualTo("int a = 2;");
    assertThat(source(mine.resolve(LESSON), "spin")).isEqualTo(ANSWER);
  }

  @Test
  void aSaveDuringTheUpdateIsNotOverwritten() throws IOException {
    Update update =
        new Update(
            term.handOut(),
            mine,
            path -> {
              if (path.equals(LESSON)) {
                type(mine.resolve(LESSON), "spin", ANSWER);
              }
            });
    assertThatThrownBy(() -> update.run(false, line -> {}))
        .hasMessageContaining("saved during the update");
    assertThat(source(mine.resolve(LESSON), "spin")).isEqualTo(ANSWER);
  }

  @Test
  void aNotebookIsFollowedWhoeverRenamesIt() throws IOException {
    type(mine.resolve(LESSON), "spin", ANSWER);
    Path moved = Files.move(kit.resolve(LESSON), kit.resolve("notebooks/1/new.ipynb"));
    type(kit.resolve("notebooks/index.ipynb"), "i", "[Lesson](1/new.ipynb)");
    assertThat(update(term.handOut(), mine)).contains("is now called notebooks/1/new.ipynb");
    Path renamed = Files.move(mine.resolve("notebooks/1/new.ipynb"), mine.resolve("my work.ipynb"));
    type(moved, "demo", "int a = 2;");
    update(term.handOut(), mine);
    assertThat(source(renamed, "demo")).isEqualTo("int a = 2;");
    assertThat(source(renamed, "spin")).isEqualTo(ANSWER);
    assertThat(mine.resolve("notebooks/1")).isEmptyDirectory();
  }

  @Test
  void aDamagedNotebookIsKeptBesideAFreshOne() throws IOException {
    Files.writeString(mine.resolve(LESSON), "{\"cells\": [{\"source\": \"my work");
    assertThat(update(term.handOut(), mine)).contains("kept as " + LESSON + ".damaged");
    assertThat(mine.resolve(LESSON + ".damaged")).content().endsWith("my work");
    assertThat(source(mine.resolve(LESSON), "demo")).isEqualTo("int a = 1;");
  }

  @Test
  void withNoRecordWhateverDiffersMayBeTheStudents() throws IOException {
    Files.writeString(mine.resolve(Manifest.FILE), "{");
    Term.save(mine.resolve(LESSON), Term.code("demo", "int a = 7;"));
    correctTheStub();
    term.write("docs/homework.md", "manual 2");
    assertThat(update(term.handOut(), mine)).contains("handout.json was damaged");
    assertThat(source(mine.resolve(LESSON), "demo")).isEqualTo("int a = 7;");
    assertThat(mine.resolve(LESSON)).content().contains(Offer.HEADING, "int a = 1;");
    assertThat(mine.resolve(SPIN + "Spin.java")).content().contains("int corrected;");
    assertThat(contents(mine))
        .containsEntry(".backups/1970-01-03-000000/docs/homework.md", "manual 1");
  }

  @Test
  void theReleasedFingerprintsAreOfTheKindThatIsTakenNow() {
    assertThat(Released.files())
        .containsEntry(
            ".gitignore",
            Fingerprint.of(
                "target/\n/.course/\n.ipynb_checkpoints/\n.idea/\n.vscode/\n.DS_Store\n"));
    Cell cell = Term.code("", "Source.of(Peterson.class, \"lock\", \"unlock\")");
    assertThat(Released.notebooks())
        .anyMatch(base -> cell.fingerprint().equals(base.cells().get("3a62b152")));
  }

  @Test
  void zipsAndWrappersGiveTheSameFolder() throws IOException {
    Path next = term.handOut();
    Map<String, String> before = contents(mine);
    update(next, mine);
    int n = 0;
    for (String wrapper : List.of("", "./", "week 2/", "download\\week 2\\")) {
      Map<String, byte[]> entries = new TreeMap<>(Map.of("__MACOSX/handout.json", new byte[1]));
      contents(next)
          .forEach((path, text) -> entries.put(wrapper + path, text.getBytes(ISO_8859_1)));
      Path other = Term.restore(before, dir.resolve("student " + ++n));
      update(Fixture.zip(dir.resolve(n + ".zip"), entries), other);
      assertThat(contents(other)).as(wrapper).isEqualTo(contents(mine));
    }
    // Unpacked inside the student's own folder, where it must be left alone.
    Path inside = Term.restore(contents(next), mine.resolve("download/week 2"));
    assertThat(update(mine.resolve("download"), mine)).startsWith("Nothing to do");
    assertThat(contents(inside)).isEqualTo(contents(next));
  }

  @Test
  void whatIsRefusedChangesNothing() throws IOException {
    Path older = term.handOut();
    update(term.handOut(), mine);
    Map<String, String> before = contents(mine);
    Path cut = term.handOut();
    Files.writeString(cut.resolve("runtime/lib/interleave.jar"), "ja");
    Path used = term.handOut();
    Files.writeString(used.resolve(SPIN + "Spin.java"), ANSWER);
    Path future = term.handOut();
    Files.writeString(future.resolve(Manifest.FILE), "{\"format\": 2}");
    Map<Path, String> refusals =
        Map.of(
            older,
            "--allow-older",
            cut,
            "interleave.jar is not as it was written",
            used,
            "has been worked in",
            future,
            "has handout format 2",
            kit,
            "is not a handout",
            mine,
            "the folder to be updated",
            dir.resolve("nothing"),
            "does not exist",
            kit.resolve("course"),
            "nor a whole zip",
            Fixture.zip(dir.resolve("out.zip"), Map.of("../a", new byte[1])),
            "leads outside");
    refusals.forEach(
        (handout, why) ->
            assertThatThrownBy(() -> update(handout, mine)).hasMessageContaining(why));
    assertThat(contents(mine)).isEqualTo(before);

    assertThatThrownBy(() -> update(older, kit)).hasMessageContaining("did not come from");
    term.write("cli/pom.xml", "");
    assertThatThrownBy(() -> update(older, kit)).hasMessageContaining("is a checkout");
    new Update(older, mine).run(true, line -> {});
    assertThat(mine.resolve(Manifest.FILE)).content().contains("1970-01-03");
  }

  @Test
  void stoppedAtAnyWriteItLosesNothingAndTheNextRunFinishes() throws IOException {
    Files.writeString(mine.resolve(SPIN + "Spin.java"), ANSWER);
    type(mine.resolve(LESSON), "spin", ANSWER);
    append(mine.resolve(SPIN + "hints.md"), "my note");
    Files.writeString(mine.resolve("notebooks/index.ipynb"), "my damaged index");
    Fixture.write(mine.resolve(".course/venv/venv.done"), "1");
    correctTheStub();
    append(kit.resolve(SPIN + "hints.md"), "9. Another hint.");
    type(kit.resolve(LESSON), "demo", "int a = 2;");
    term.write("course", "launcher 2");
    term.write("runtime/lib/interleave.jar", "jar 2");
    term.write("runtime/lib/other.jar", "jar 2");
    Path next = term.handOut();

    Map<String, String> before = contents(mine);
    List<String> writes = new ArrayList<>();
    new Update(next, mine, writes::add).run(false, line -> {});
    Map<String, String> done = contents(mine);
    assertThat(writes).hasSizeGreaterThan(30);
    assertThat(done).containsKey(".course/venv/venv.done");
    assertThat(update(next, mine)).contains("Nothing to do");
    assertThat(contents(mine)).isEqualTo(done);

    for (int n = 0; n < writes.size(); n++) {
      Path folder = Term.restore(before, dir.resolve("stopped " + n));
      int[] left = {n};
      Update stopped =
          new Update(
              next,
              folder,
              path -> {
                if (left[0]-- == 0) {
                  throw new IOException("No space left on device");
                }
              });
      assertThatThrownBy(() -> stopped.run(false, line -> {})).hasMessageContaining("Run it again");
      assertWorks(folder, "before write " + n + ", " + writes.get(n));
      update(next, folder);
      assertThat(contents(folder)).as("finished after write %d", n).isEqualTo(done);
    }
  }

  private static void assertWorks(Path folder, String when) throws IOException {
    Map<String, String> now = contents(folder);
    assertThat(now)
        .as(when)
        .containsEntry(SPIN + "Spin.java", ANSWER)
        .containsValue("my damaged index");
    assertThat(now.values()).as(when).anyMatch(text -> text.endsWith("my note"));
    assertThat(source(folder.resolve(LESSON), "spin")).as(when).isEqualTo(ANSWER);
    assertThat(new Kit(folder).exercises())
        .as(when)
        .allMatch(e -> e.hasSavedStub() && !e.hints().isEmpty());
    // The first launcher knows only runtime. The jars that either finds are all of one build.
    boolean beside =
        "launcher 2".equals(now.get("course")) && Files.exists(folder.resolve("runtime-001"));
    String lib = beside ? "runtime-001/lib/" : "runtime/lib/";
    assertThat(now.get(lib + "interleave.jar"))
        .as(when)
        .isEqualTo(now.getOrDefault(lib + "other.jar", "jar 1"));
  }

  @Test
  void aStubFromAnUpdateThatStoppedIsNotTakenForWork() throws IOException {
    correctTheStub();
    Update stopped =
        new Update(
            term.handOut(),
            mine,
            path -> {
              if (path.equals(SPIN + "stub.txt")) {
                throw new IOException("stop");
              }
            });
    assertThatThrownBy(() -> stopped.run(false, line -> {})).hasMessageContaining("stop");
    append(kit.resolve(SPIN + "stub.txt"), "class Third {}");
    update(term.handOut(), mine);
    assertThat(mine.resolve(SPIN + "Spin.java")).content().endsWith("class Third {}");
  }
}
