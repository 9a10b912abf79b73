package interleave.internal.grading.classroom;

import static interleave.grader.Fixture.RIGHT;
import static interleave.grader.Fixture.WRONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import interleave.grader.Fixture;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.run.Marker;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Suite;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What leaves the kit: handouts, autograders and submissions. */
class ExportTest {
  @TempDir Path dir;
  private Kit kit;
  private Exercise spin;

  @BeforeEach
  void makeKit() throws IOException {
    kit = Fixture.kit(dir.resolve("kit"), "spin", "twirl");
    spin = kit.exercise("spin");
    Fixture.hide(spin);
    Fixture.write(dir.resolve("runtime/lib/interleave.jar"), "");
    Fixture.write(kit.home().resolve("course"), "");
  }

  private List<String> handOut(Path target) throws IOException {
    return new Handout(kit, kit.select(List.of("1")), dir.resolve("runtime"), List.of("course"))
        .write(target);
  }

  private static List<String> files(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .map(f -> root.relativize(f).toString().replace('\\', '/'))
          .toList();
    }
  }

  @Test
  void aHandoutHoldsNothingSecretAndSaysWhatIsHidden() throws IOException {
    Files.writeString(spin.answer(), Fixture.text("Spin", RIGHT));
    for (String secret :
        List.of(
            ".git/HEAD",
            "exercises/target/Spin.class",
            "exercises/src/spin/Spin.java.bak",
            "notebooks/.ipynb_checkpoints/a.ipynb")) {
      Fixture.write(kit.home().resolve(secret), "secret");
    }
    Fixture.write(
        kit.home().resolve("notebooks/a.ipynb"),
        "{\"cells\":[{\"source\":\"1 < 2\",\"execution_count\":1,\"outputs\":[\"secret\"]}]}");
    Path handout = dir.resolve("handout");
    assertThat(handOut(handout)).singleElement().asString().startsWith("Spin.java was edited");
    assertThat(files(handout))
        .containsExactlyInAnyOrder(
            ".gitignore",
            "README.md",
            "course",
            "handout.json",
            "docs/omitted.md",
            "runtime/lib/interleave.jar",
            "notebooks/a.ipynb",
            "exercises/pom.xml",
            "exercises/omitted.txt",
            "exercises/src/spin/exercise.properties",
            "exercises/src/spin/README.md",
            "exercises/src/spin/hints.md",
            "exercises/src/spin/stub.txt",
            "exercises/src/spin/Spin.java",
            "exercises/src/spin/SpinGrader.java");
    assertThat(handout.resolve("notebooks/a.ipynb"))
        .content()
        .contains("1 < 2")
        .doesNotContain("secret");

    Kit students = new Kit(handout);
    assertThat(students.exercise("spin").answer()).hasContent(spin.stub().text());
    assertThat(students.omits("twirl")).isTrue();
    Result result =
        Marker.grade(Suite.compile(students.exercise("spin")), Fixture.answer("Spin", RIGHT, ""));
    assertThat(result.score()).isEqualTo(10);
    assertThat(result.notes())
        .containsExactly("Your instructor also grades hidden scenarios, worth 5 more points.");
  }

  @Test
  void aSolvedFileIsNeverHandedOutAsAStub() throws IOException {
    Files.delete(spin.dir().resolve(Exercise.SAVED_STUB));
    Files.writeString(spin.answer(), Fixture.text("Spin", RIGHT));
    assertThatThrownBy(() -> handOut(dir.resolve("out/handout")))
        .hasMessageContaining("earns points");
    assertThat(dir.resolve("out")).isEmptyDirectory();
  }

  @Test
  void nothingIsOverwritten() throws IOException {
    Path zip = Fixture.write(dir.resolve("mine/submission.zip"), "mine");
    assertThatThrownBy(() -> handOut(zip.getParent())).hasMessageContaining("never overwritten");
    assertThatThrownBy(() -> Packing.pack(List.of(spin), zip))
        .hasMessageContaining("never overwritten");
    assertThatThrownBy(() -> Gradescope.write(List.of(spin), zip))
        .hasMessageContaining("never overwritten");
    assertThat(files(zip.getParent())).containsExactly("submission.zip");
    assertThat(zip).hasContent("mine");
    assertThat(Packing.freshName(zip.getParent())).hasFileName("submission-2.zip");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  @Tag("slow")
  void theAutograderRunsInAFolderLaidOutAsOnGradescope() throws Exception {
    Path zip = dir.resolve("autograder.zip");
    assertThat(Gradescope.write(kit.exercises(), zip)).isEqualTo(25);
    Path root = dir.resolve("auto grader");
    try (FileSystem files =
        FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true))) {
      assertThat(Files.getPosixFilePermissions(files.getPath("run_autograder")))
          .contains(PosixFilePermission.OWNER_EXECUTE);
      Folders.copy(files.getPath("/"), root.resolve("source"));
    }
    assertThat(files(root))
        .contains("source/setup.sh")
        .noneMatch(f -> f.matches(".*/(solution|wrong)/.*"));
    Files.copy(root.resolve("source/run_autograder"), root.resolve("run_autograder"));
    Fixture.write(root.resolve("submission/hw/Spin.java"), Fixture.text("Spin", RIGHT));
    Fixture.write(root.resolve("submission/hw/Twirl.java"), Fixture.text("Twirl", WRONG));

    ProcessBuilder run = new ProcessBuilder("bash", "./run_autograder").directory(root.toFile());
    String jdk = System.getProperty("java.home") + "/bin" + File.pathSeparator;
    run.environment().merge("PATH", jdk, (path, first) -> first + path);
    Path log = dir.resolve("log");
    int status = run.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
    assertThat(status).as(Files.readString(log)).isZero();

    JsonObject results =
        JsonParser.parseString(Files.readString(root.resolve("results/results.json")))
            .getAsJsonObject();
    assertThat(results.get("score").getAsInt()).isEqualTo(15);
    List<JsonObject> tests =
        results.getAsJsonArray("tests").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .toList();
    assertThat(tests)
        .map(
            t ->
                t.get("score") + "/" + t.get("max_score") + " " + t.get("visibility").getAsString())
        .containsExactly(
            "6/6 visible", "4/4 visible", "5/5 after_published", "0/6 visible", "0/4 visible");
    assertThat(tests.get(3).get("output").getAsString()).contains("No mutual exclusion", "taken");
  }
}
