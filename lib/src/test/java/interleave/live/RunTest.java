package interleave.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import interleave.Scenario;
import interleave.history.Call;
import interleave.history.Op;
import interleave.locks.Bakery;
import interleave.locks.LockTwo;
import interleave.memory.Memory;
import interleave.memory.Strength;
import interleave.registers.AtomicSrswRegister;
import interleave.snapshots.WaitFreeSnapshot;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class RunTest {
  private static List<Object> written(Run run) {
    return run.history().calls().stream()
        .filter(call -> !call.op().args().isEmpty())
        .map(call -> call.op().arg())
        .toList();
  }

  @Test
  void countsStepsAndCells() {
    Run run = Scenario.register(AtomicSrswRegister::new).script("r|w1 w2").live().repeat(500);
    assertThat(run.history().calls()).hasSize(1_500);
    assertThat(run.steps("read").histogram()).containsExactly(entry(1L, 500));
    assertThat(run.steps("write").mean()).isEqualTo(1.0);
    assertThat(run.cells())
        .containsExactly(
            entry(Strength.SAFE, 0), entry(Strength.REGULAR, 1), entry(Strength.ATOMIC, 0));
    assertThat(run.verdict()).isEqualTo("atomic");
    assertThatThrownBy(() -> run.steps("scan")).hasMessageContaining("only of read and write");
  }

  @Test
  void aRegularCellGivesNoGarbageEvenToPreemptedReaders() {
    Run run =
        Scenario.register(Memory::regular)
            .values(10_000)
            .script("r|r|r|w1")
            .live()
            .jitter(0.2)
            .repeat(2_000);
    assertThat(run.expectAtLeast("regular").anomalies().orElseThrow().garbage()).isZero();
    assertThat(written(run)).hasSize(2_000).doesNotHaveDuplicates();
  }

  @Test
  void snapshotsGetDistinctValues() {
    Run run = Scenario.snapshot(WaitFreeSnapshot::new).script("u1|u1 s|s").live().repeat(1_000);
    assertThat(written(run)).hasSize(2_000).doesNotHaveDuplicates();
    assertThat(run.verdict()).isEqualTo("linearizable");
    assertThat(run.anomalies()).isEmpty();
  }

  @Test
  void aScriptThatRepeatsValuesKeepsThem() {
    assertThat(written(Scenario.snapshot(WaitFreeSnapshot::new).script("u1 u0").live().repeat(2)))
        .containsExactly(1, 0, 1, 0);
    assertThat(written(Scenario.register(Memory::safe).script("w3").live().repeat(2)))
        .containsExactly(3, 3);
  }

  @Test
  void nobodyOvertakesInTheBakery() {
    Run run = Scenario.lock(Bakery::new).script("L|L|L").live().repeat(300);
    assertThat(run.overtaking().histogram()).containsExactly(entry(0L, 900));
    assertThat(run.verdict()).isEqualTo("correct");
  }

  @Test
  void overtakingCountsOnlyCallsBegunAfterTheDoorway() {
    List<Log.Entry> slow = List.of(lock(0, 1, 3, 20));
    List<Log.Entry> fast =
        List.of(lock(1, 2, 3, 4), lock(1, 7, 8, 8), lock(1, 11, 12, 12), lock(1, 15, 16, 23));
    assertThat(Overtaking.in(List.of(slow, fast)).histogram())
        .containsExactly(entry(0L, 4), entry(2L, 1));
  }

  private static Log.Entry lock(int thread, long start, long doorway, long end) {
    return new Log.Entry(new Call(thread, "lock", Op.lock(), Call.VOID, start, end), 1, doorway);
  }

  @Test
  void aLongRunEndsInADeadlockAndNotAHang() {
    Run run = Scenario.lock(LockTwo::new).script("L|L").live().repeat(200);
    assertThat(run.verdict()).isEqualTo("deadlock");
    assertThat(run.steps("lock").count()).isEqualTo(399);
  }

  @Test
  void aPacedThreadPausesButDoesNotHoldUpTheEnd() {
    Run run =
        Scenario.register(Memory::regular)
            .script("r|w1")
            .live()
            .pace(1, Duration.ofHours(1))
            .repeatFor(Duration.ofMillis(20));
    assertThat(run.steps("write").count()).isEqualTo(1);
    assertThat(run.steps("read").count()).isBetween(1, LongRunner.TIMED_CALLS + 1);
  }

  @Test
  void aJdkLockRunsBesideOurs() {
    Experiment live =
        Scenario.lock(memory -> new JdkLock(new ReentrantLock())).script("L|L").live();
    assertThat(live.throughput(Duration.ofMillis(20))).isPositive();
    Run run = live.repeat(200);
    assertThat(run.verdict()).isEqualTo("correct");
    assertThat(run.overtaking().count()).isZero();
  }

  @Test
  void aDeadlockedLockHasNoThroughput() {
    Experiment alone = Scenario.lock(LockTwo::new).script("L").live();
    assertThatThrownBy(() -> alone.throughput(Duration.ofMinutes(1)))
        .isInstanceOf(ExperimentException.class)
        .hasMessageContaining("Deadlock. A waits on victim");
  }
}
