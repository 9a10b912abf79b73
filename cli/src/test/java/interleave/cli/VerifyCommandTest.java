package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import interleave.Catalog;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class VerifyCommandTest {
  private record Result(int status, String out, String err) {
    List<JsonObject> objects() {
      return out.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
    }
  }

  @Test
  void withNoNameEveryEntryIsOneLineOfJson() {
    Result result = verify("--json");
    assertThat(result.status()).isZero();
    assertThat(result.objects())
        .map(line -> line.get("name").getAsString())
        .isEqualTo(Catalog.names());
    assertThat(result.objects())
        .allSatisfy(
            line ->
                assertThat(line.keySet())
                    .containsExactly("name", "script", "verdict", "states", "millis"));
  }

  @ParameterizedTest
  @CsvSource({
    "peterson, L|L, correct, 0",
    "lock-one, L|L, deadlock, 1",
    "regular-unary, r r|w1, regular, 0",
    "regular-unary, r|w1, atomic, 0",
    "unary-atomic-bits, r r|w3 w1 w2, regular, 1",
    "handshake-boolean, r|w0, safe, 1",
    "wait-free-queue, e1|d|d, broken, 1",
  })
  void theStatusSaysWhetherTheClaimHolds(String name, String script, String verdict, int status) {
    Result result = verify(name, "--script", script, "--json");
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.objects())
        .map(line -> line.get("verdict").getAsString())
        .containsExactly(verdict);
  }

  @Test
  void aLimitLeavesItUndecided() {
    Result one = verify("filter", "--state-limit", "10");
    assertThat(one.status()).isEqualTo(3);
    assertThat(one.out()).contains("The claim, correct, is undecided.");
    assertThat(verify("--state-limit", "10").status()).isEqualTo(3);
    assertThat(verify("filter", "--script", "L|L|L|L|L|L|L", "--time-limit", "0.01").status())
        .isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "petersen, The catalogue has no",
    "peterson --script L|L|L, two threads",
    "peterson --script x, is not a call",
    "safe-mrsw --script r|w2 --json, out of range",
    "atomic-mrsw --script r|w1|w2, single-writer",
    "--script r|w1, need a NAME",
    "peterson --time-limit 0, above 0",
    "peterson --state-limit 0, at least 1",
    "peterson --replay no-such-file, no schedule file",
    "peterson --replay no-such-file --json, cannot go with",
  })
  void badInputIsNamed(String arguments, String cause) {
    Result result = verify(arguments.split(" ", -1));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(cause);
  }

  @Test
  void aCounterexampleIsDrawnSavedAndReplayed(@TempDir Path dir) {
    Path page = dir.resolve("page.html");
    String schedule = dir.resolve("schedule.txt").toString();
    Result found = verify("srsw-forgetful", "--html", page.toString(), "--save-schedule", schedule);
    assertThat(found.out()).contains("Not atomic.", "The claim, atomic, is refuted.");
    assertThat(page).content().contains("srsw-forgetful", "Not atomic.");

    Result replayed = verify("srsw-forgetful", "--replay", schedule);
    assertThat(replayed.status()).isEqualTo(1);
    assertThat(replayed.out()).contains("Not atomic.", "This run refutes the claim, atomic.");
  }

  @Test
  void aReplayIsJudgedByTheClaim(@TempDir Path dir) {
    String schedule = dir.resolve("schedule.txt").toString();
    verify("regular-boolean", "--save-schedule", schedule);
    Result replayed = verify("regular-boolean", "--replay", schedule);
    assertThat(replayed.status()).isZero();
    assertThat(replayed.out()).contains("Not atomic.", "does not refute the claim, regular.");
  }

  @Test
  void withNoCounterexampleNoScheduleIsWritten(@TempDir Path dir) {
    Path schedule = dir.resolve("schedule.txt");
    assertThat(verify("peterson", "--save-schedule", schedule.toString()).err())
        .contains("no counterexample");
    assertThat(schedule).doesNotExist();
  }

  private static Result verify(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        new CommandLine(new VerifyCommand())
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .setExitCodeExceptionMapper(e -> e instanceof UserError ? 2 : -1)
            .execute(arguments);
    return new Result(status, out.toString(), err.toString());
  }
}
