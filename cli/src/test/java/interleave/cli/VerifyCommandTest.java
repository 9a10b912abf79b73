package interleave.cli;

import static interleave.cli.Verified.verify;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import interleave.Catalog;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
  @Test
  void withNoNameEveryEntryIsOneLineOfJson() {
    Verified result = verify("--json");
    assertThat(result.status()).isZero();
    assertThat(result.objects())
        .map(line -> line.get("name").getAsString())
        .isEqualTo(Catalog.names());
    assertThat(result.objects())
        .allSatisfy(
            line ->
                assertThat(line.keySet())
                    .containsExactly(
                        "name", "script", "verdict", "states", "millis", "races", "notes"));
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
    Verified result = verify(name, "--script", script, "--json");
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.objects())
        .map(line -> line.get("verdict").getAsString())
        .containsExactly(verdict);
  }

  @Test
  void aLimitLeavesItUndecided() {
    Verified one = verify("filter", "--state-limit", "10");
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
    "peterson --as lock, is in the catalogue",
    "--as lock, need a file",
    "Mine.java, 'lock, register, snapshot, queue, stack, set, counter, consensus, program'",
    "Mine.java --as mutex, CONSENSUS",
    "Mine.java --as lock, There is no file at Mine.java",
    ". --as lock, is a folder",
    "peterson --memory arm, TSO",
    "peterson --time-limit 0, above 0",
    "peterson --state-limit 0, at least 1",
    "peterson --replay no-such-file, no schedule file",
    "peterson --replay no-such-file --json, cannot go with",
  })
  void badInputIsNamed(String arguments, String cause) {
    Verified result = verify(arguments.split(" ", -1));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(cause);
  }

  @Test
  void aCounterexampleIsDrawnSavedAndReplayed(@TempDir Path dir) {
    Path page = dir.resolve("page.html");
    String schedule = dir.resolve("schedule.txt").toString();
    Verified found =
        verify("srsw-forgetful", "--html", page.toString(), "--save-schedule", schedule);
    assertThat(found.out()).contains("Not atomic.", "The claim, atomic, is refuted.");
    assertThat(page).content().contains("srsw-forgetful", "Not atomic.");

    Verified replayed = verify("srsw-forgetful", "--replay", schedule);
    assertThat(replayed.status()).isEqualTo(1);
    assertThat(replayed.out()).contains("Not atomic.", "This run refutes the claim, atomic.");
  }

  @Test
  void aReplayIsJudgedByTheClaim(@TempDir Path dir) {
    String schedule = dir.resolve("schedule.txt").toString();
    verify("regular-boolean", "--save-schedule", schedule);
    Verified replayed = verify("regular-boolean", "--replay", schedule);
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

  @Test
  void theMemoryAndTheRacesApplyToTheCatalogueToo() {
    Verified tso = verify("peterson", "--script", "L|L", "--memory", "tso", "--json");
    assertThat(tso.strings("races")).isEmpty();
    assertThat(tso.strings("notes")).anyMatch(note -> note.contains("TSO"));
  }

  @Test
  void everyPrintedScriptCanBePastedBack() {
    for (JsonObject line : verify("--json", "--state-limit", "1").objects()) {
      String script = line.get("script").getAsString();
      String name = line.get("name").getAsString();
      assertThat(verify(name, "--script", script, "--json", "--state-limit", "1").text("script"))
          .isEqualTo(script);
    }
  }
}
