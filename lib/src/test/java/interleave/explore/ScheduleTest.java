package interleave.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.Scenario;
import interleave.memory.Memory;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScheduleTest {
  private final Scenario regular = Scenario.register(Memory::regular).script("r r|w1");
  private final Scenario flags = Scenario.lock(Toys::flags).script("L|L");

  @Test
  void aSavedCounterexampleReplaysToTheSameViolation(@TempDir Path dir) {
    for (Scenario scenario : new Scenario[] {regular, flags}) {
      Trace found = scenario.explore().counterexample().orElseThrow();
      Path file = dir.resolve(scenario.script().charAt(0) + ".schedule");
      found.schedule().save(file);
      assertThat(scenario.replay(Schedule.load(file))).hasToString(found.toString());
    }
  }

  @Test
  void formatOneOpensForEver(@TempDir Path dir) throws IOException {
    Path file = dir.resolve("v1.schedule");
    Files.writeString(file, "interleave-schedule 1\nB A:1 A:old A:@2 repeat A B\n");
    assertThat(Schedule.load(file)).hasToString("B A:1 A:old A:@2 repeat A B");
    Files.writeString(
        file, "\uFEFF# mine\r\nb,\u00A0a : 1\r\n\r\n0:0\r\n", StandardCharsets.UTF_16LE);
    assertThat(Schedule.load(file)).hasToString("B A:1 A:0");
    Files.writeString(file, "interleave-schedule 2\nA\n");
    assertThatThrownBy(() -> Schedule.load(file))
        .hasMessageContaining("line 1: this is schedule format 2");
  }

  @Test
  void anEmptyFileIsNotAScheduleThatPasses(@TempDir Path dir) throws IOException {
    Path file = Files.writeString(dir.resolve("empty.schedule"), "\r\n");
    assertThatThrownBy(() -> Schedule.load(file)).hasMessageContaining("empty.schedule is empty");
  }

  @Test
  void aFlickeringReadCanBeNamedInSeveralWays() {
    assertThat(regular.replay("B A:new A:old").violated()).isTrue();
    assertThat(regular.replay("B A:0 A:1 B").violated()).isFalse();
    assertThat(Scenario.bit(Memory::safe).script("r|w0").replay("B A:1").sentence())
        .startsWith("Not regular.");
  }

  @Test
  void aScheduleMayStopWhereTheDeadlockBegins() {
    assertThat(flags.replay("A B").schedule()).hasToString("A B repeat A B");
    assertThat(flags.replay("A").violated()).isFalse();
  }

  @Test
  void anUnfairCycleIsNoDeadlock() {
    assertThat(flags.replay("A A B repeat B").violated()).isFalse();
    assertThat(flags.replay("A A B repeat B", Property.OBSTRUCTION_FREE).violated()).isTrue();
  }

  @Test
  void lettersMayRunTogetherAndAReportsLastLineIsASchedule() {
    assertThat(Schedule.parse("ABBA")).isEqualTo(Schedule.parse("A B B A"));
    assertThat(Schedule.parse("Schedule: aba:1 repeat AB")).hasToString("A B A:1 repeat A B");
  }

  @Test
  void aScheduleThatDoesNotFitSaysWhere() {
    assertThatThrownBy(() -> regular.replay("B A"))
        .hasMessage(
            "Step 2 of the schedule is A, but A's read overlaps a write there. Say what it returns,"
                + " with one of A:0, A:1.");
    assertThatThrownBy(() -> regular.replay("A:1")).hasMessageContaining("has no choice there");
    assertThatThrownBy(() -> regular.replay("A A A")).hasMessageContaining("A has finished");
    assertThatThrownBy(() -> regular.replay("C")).hasMessageContaining("the threads are A and B");
    assertThatThrownBy(() -> regular.replay("A then B"))
        .hasMessageContaining("\"then\" is not a step");
    assertThatThrownBy(() -> flags.replay("repeat A")).hasMessageContaining("no cycle");
    assertThatThrownBy(() -> flags.replay("A repeat")).hasMessageContaining("no steps after");
  }
}
