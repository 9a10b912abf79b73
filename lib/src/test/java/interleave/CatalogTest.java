package interleave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import interleave.explore.Exploration;
import interleave.explore.Schedule;
import interleave.explore.Trace;
import interleave.memory.MisuseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogTest {
  @ParameterizedTest
  @MethodSource("interleave.Catalog#names")
  void defaultScriptGivesWhatTheCourseTeaches(String name) {
    assertVerdict(Catalog.scenario(name), Catalog.entry(name).taught());
  }

  @TestFactory
  Stream<DynamicTest> agreesWithTheIndependentChecker() throws IOException {
    Path table =
        Path.of(System.getProperty("interleave.home", "."), "..", "shared", "verdicts.tsv");
    if (!Files.exists(table)) {
      return Stream.of(
          dynamicTest(
              "all", () -> abort("the independent verdicts are not at " + table.normalize())));
    }
    return Files.readAllLines(table).stream()
        .map(line -> line.split("\t", -1))
        .map(
            row ->
                dynamicTest(
                    String.join(" ", row),
                    () -> assertVerdict(Catalog.scenario(row[0]).script(row[1]), row[2])));
  }

  @ParameterizedTest
  @CsvSource({
    // A pitfall needs enough calls to show.
    "on-change-many-valued, r r|w0, atomic",
    "fan-out-atomic, r r|w1 w2, atomic",
    "srsw-forgetful, r|w1 w2, atomic",
    "snapshot-single, u1 u2|s, linearizable",
    "snapshot-old-view, u1|u3|s, linearizable",
    "mrmw-sentinel, w1 r|w2 r, atomic",
    // The writer may read, and need not be the last thread.
    "atomic-mrsw, r r|w1 r w2, atomic",
    "atomic-mrsw, w1 w2|r|r, atomic",
    "atomic-srsw, w1 r w2 r, atomic",
    "safe-mrsw, r|r|w1 r, regular",
    "atomic-mrmw, r r|w1|w7, atomic",
    // Nobody writes, or nobody reads.
    "atomic-mrsw, r|r, atomic",
    "regular-unary, w1 w3, atomic",
    // One thread alone.
    "lock-one, L L, correct",
    "lock-two, L, deadlock",
    "peterson, L L, correct",
    "filter, L L, correct",
    "bakery-safe-cells, L L L L L, correct",
    // The ring fills and wraps.
    "wait-free-queue, e1 e2 e3 e4|d d d, linearizable",
    "lock-based-queue, e1|e2|e3|d, linearizable",
  })
  void otherScripts(String name, String script, String verdict) {
    assertVerdict(Catalog.scenario(name).script(script), verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "atomic-srsw, r|r|w1, single-reader",
    "srsw-double-read, r|w1 r, single-reader",
    "atomic-mrsw, r|w1|w2, single-writer",
    "mrsw-diagonal, r|w1|w2, single-writer",
    "fan-out-atomic, r|w1|w2, single-writer",
    "unary-rescan, r|w1|w2, single-writer",
    "safe-mrsw, r|w2, holds 0 to 1",
    "regular-unary, r|w4, holds 0 to 3",
    "turn-over-safe, r|w-1, holds 0 to 3",
    "peterson, L|L|L, two threads",
    "lock-one, L|L|L, two threads",
    "lock-two, L|L|L, two threads",
    "filter, r|w1, A lock has",
  })
  void refusesScriptsThatDoNotFit(String name, String script, String cause) {
    assertThatThrownBy(() -> Catalog.scenario(name).script(script).explore())
        .isInstanceOf(MisuseException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> Catalog.scenario("petersen"))
        .isInstanceOf(MisuseException.class)
        .hasMessageContainingAll("\"petersen\"", "peterson, peterson-swapped");
  }

  @Test
  void aStrongerVerdictMeetsAClaim() {
    Catalog.Entry regular = Catalog.entry("regular-unary");
    assertThat(
            Stream.of("atomic", "regular", "safe", "broken", "deadlock", "undecided")
                .filter(regular::claimMetBy))
        .containsExactly("atomic", "regular");
    assertThat(
            Stream.of("correct", "deadlock", "no-exclusion")
                .filter(Catalog.entry("lock-one")::claimMetBy))
        .containsExactly("correct");
  }

  /** Also checks that the counterexample, written out and read back, gives the same violation. */
  private static void assertVerdict(Scenario scenario, String verdict) {
    Exploration found = scenario.explore().expect(verdict);
    assertThat(found.counterexample().isPresent()).isEqualTo(!found.holds());
    if (found.counterexample().isPresent()) {
      Trace trace = found.counterexample().get();
      Trace replayed = scenario.replay(Schedule.parse(trace.schedule().toString()));
      assertThat(replayed.violated()).isTrue();
      assertThat(replayed.sentence()).isEqualTo(trace.sentence());
      assertThat(replayed.steps()).isEqualTo(trace.steps());
    }
  }
}
