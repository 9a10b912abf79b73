package interleave.internal.grading.classroom;

import static interleave.grader.Fixture.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import interleave.grader.Fixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever happens to one answer, results.json is there, and the others have their marks. */
class AutograderTest {
  @TempDir Path root;

  @BeforeEach
  void submitAStuckAnswerAndARightOne() throws IOException {
    Fixture.kit(root.resolve("source"), "spin", "twirl");
    Fixture.write(root.resolve("submission/Spin.java"), Fixture.text("Spin", Fixture.STUCK));
    Fixture.write(root.resolve("submission/Twirl.java"), Fixture.text("Twirl", RIGHT));
  }

  private JsonObject results() throws IOException {
    Path file = root.resolve("results/results.json");
    return JsonParser.parseString(Files.exists(file) ? Files.readString(file) : "{\"score\": 0}")
        .getAsJsonObject();
  }

  private String reason(int test) throws IOException {
    return results()
        .getAsJsonArray("tests")
        .get(test)
        .getAsJsonObject()
        .get("output")
        .getAsString();
  }

  @Test
  void aKilledChildCostsOnlyItsAnswer() throws Exception {
    Fixture.withSpareSandbox(false, this::killTheChildOfTheStuckAnswer);
  }

  private void killTheChildOfTheStuckAnswer() throws Exception {
    List<ProcessHandle> others = ProcessHandle.current().children().toList();
    FutureTask<Void> grading =
        new FutureTask<>(
            () -> {
              Autograder.run(root, Duration.ofHours(1));
              return null;
            });
    new Thread(grading).start();
    // The stuck answer never ends, so the first child is on it, and so is any after the right one.
    boolean first = true;
    while (!grading.isDone()) {
      if (first || results().get("score").getAsInt() > 0) {
        for (ProcessHandle child : ProcessHandle.current().children().toList()) {
          if (!others.contains(child)
              && child.info().command().orElse("").matches(".*java(.exe)?")) {
            child.destroyForcibly();
            first = false;
          }
        }
      }
      Thread.sleep(20);
    }
    grading.get();
    assertThat(results().get("score").getAsInt()).isEqualTo(10);
    assertThat(results().get("output").getAsString()).contains("earn 10 of 20 points");
    assertThat(reason(0)).contains("ended with status");
  }

  @Test
  void withNoTimeLeftEveryTestIsStillListed() throws IOException {
    Autograder.run(root, Duration.ZERO);
    assertThat(results().getAsJsonArray("tests")).hasSize(4);
    assertThat(reason(3)).startsWith("Grading stopped before this exercise.");
  }
}
