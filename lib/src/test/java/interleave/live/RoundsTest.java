package interleave.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import interleave.Scenario;
import interleave.history.Call;
import interleave.history.Op;
import interleave.locks.Bakery;
import interleave.locks.LockTwo;
import interleave.locks.Peterson;
import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import interleave.queues.WaitFreeQueue;
import interleave.registers.AtomicMrswRegister;
import interleave.registers.Tower;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class RoundsTest {
  private static Lock lockThat(Runnable onLock) {
    return new Lock() {
      @Override
      public void lock() {
        onLock.run();
      }

      @Override
      public void unlock() {}
    };
  }

  @Test
  void everyRoundIsCountedOnceWithMoreThreadsThanCores() {
    Rounds rounds = Scenario.register(AtomicMrswRegister::new).script("r r|r|r|r|w1 w2").run(300);
    assertThat(rounds.verdicts()).containsExactly(entry("atomic", rounds.rounds()));
    assertThat(rounds.firstFailure()).isEmpty();
    assertThat(rounds.worst().history().calls()).hasSize(7);
    assertThat(rounds.sentence()).startsWith("Every round was atomic");
  }

  @Test
  void eachRoundHasAFreshInstance() {
    Rounds rounds = Scenario.queue(1, WaitFreeQueue::new).script("e7 e8 d d e9").run(50);
    assertThat(rounds.outcomes())
        .containsExactly(new Rounds.Outcome("A: full 7 empty", "linearizable", 50));
  }

  @Test
  void cellsAreNeverWeakerThanTheyClaim() {
    Scenario.register(Memory::safe)
        .script("r r|w1 w1")
        .live()
        .jitter(0.5)
        .run(500)
        .expectAtLeast("safe");
    Scenario.register(Memory::regular)
        .script("r r|w1 w2")
        .live()
        .jitter(0.5)
        .run(500)
        .expectAtLeast("regular");
    Scenario.register(Memory::safe)
        .script("r r|w1 w2")
        .live()
        .hardware()
        .run(500)
        .expectAtLeast("atomic");
  }

  @Test
  void theTowerIsAtomicOnFlickeringBits() {
    Scenario tower = Scenario.register((memory, cell) -> new Tower(memory, 2).atomicMrmw(cell));
    assertThat(tower.script("w1 r|w2 r").run(10).verdict()).isEqualTo("atomic");
  }

  @Test
  void reportsTheFirstFailureAndItsTimeline() {
    AtomicInteger reads = new AtomicInteger();
    Experiment thirdReadIsWrong =
        Scenario.register(
                (memory, cell) ->
                    new Register<Integer>() {
                      @Override
                      public Integer read() {
                        return reads.incrementAndGet() == 3 ? 2 : 0;
                      }

                      @Override
                      public void write(Integer ignored) {}
                    })
            .script("r")
            .live();
    Rounds rounds = thirdReadIsWrong.run(10);
    assertThat(rounds.verdicts()).containsExactly(entry("atomic", 9), entry("broken", 1));
    assertThat(rounds.firstFailure()).hasValue(3);
    assertThat(rounds.worst().culprits()).extracting(Call::result).contains(2);
    assertThat(rounds.sentence())
        .startsWith("1 of 10 rounds fell short, starting with round 3. The worst: Not safe.");
    assertThatThrownBy(() -> rounds.expectAtLeast("safe")).isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> rounds.expectAtLeast("correct")).isInstanceOf(MisuseException.class);
    reads.set(0);
    assertThat(thirdReadIsWrong.runUntilFailure(1_000).rounds()).isEqualTo(3);
  }

  @Test
  void aCallThatThrowsIsJudged() {
    Rounds rounds =
        Scenario.register(
                (memory, cell) ->
                    new Register<Integer>() {
                      @Override
                      public Integer read() {
                        throw new ArrayIndexOutOfBoundsException(4);
                      }

                      @Override
                      public void write(Integer ignored) {}
                    })
            .script("r")
            .run(3);
    assertThat(rounds.outcomes())
        .containsExactly(new Rounds.Outcome("A: ArrayIndexOutOfBoundsException", "broken", 3));
  }

  @Test
  void aDeadlockIsAnOutcome() {
    Rounds rounds = Scenario.lock(LockTwo::new).script("L|L").run(100);
    assertThat(rounds.verdicts()).containsExactly(entry("deadlock", 100));
    assertThat(rounds.sentence()).contains("waits on victim");
    assertThat(rounds.worst().history().calls()).filteredOn(Call::pending).hasSize(1);
  }

  @Test
  void aCorrectLockNeverSeemsDeadlocked() {
    assertThat(
            Scenario.lock(Bakery::new)
                .script("L L|L L|L L|L L")
                .live()
                .jitter(0.3)
                .run(300)
                .verdict())
        .isEqualTo("correct");
  }

  @Test
  void twoThreadsInsideIsNoExclusion() {
    Rounds rounds =
        Scenario.lock(memory -> lockThat(() -> {})).thread(Op.lock()).thread(Op.lock()).run(5);
    assertThat(rounds.verdicts()).containsExactly(entry("no-exclusion", 5));
    assertThat(rounds.sentence())
        .containsPattern("No mutual exclusion. [AB] entered the critical section while [AB] was");
  }

  @Test
  void aLockThatThrowsFailsTheRun() {
    Scenario scenario =
        Scenario.lock(
            memory ->
                lockThat(
                    () -> {
                      throw new IllegalStateException("no such level");
                    }));
    assertThatThrownBy(() -> scenario.script("L").run(5))
        .isInstanceOf(ExperimentException.class)
        .hasMessageStartingWith(
            "Thread A (id 0), in lock(), threw java.lang.IllegalStateException: no such level");
  }

  @Test
  void misuseFailsTheRunAndIsNeverAResult() {
    Scenario scenario = Scenario.register((memory, cell) -> memory.atomic(cell.writtenBy(0)));
    assertThatThrownBy(() -> scenario.script("r|w1").run(5))
        .isInstanceOf(MisuseException.class)
        .hasMessage("Thread B (id 1) tried to write r, which only A (id 0) may write.");
  }

  @Test
  void theDeadlineKeepsTheRoundsPlayed() {
    Rounds rounds =
        Scenario.lock(Peterson::new)
            .script("L|L")
            .live()
            .deadline(Duration.ofMillis(500))
            .run(Integer.MAX_VALUE);
    assertThat(rounds.rounds()).isBetween(1, Integer.MAX_VALUE - 1);
    assertThat(rounds.verdicts()).containsExactly(entry("correct", rounds.rounds()));
    assertThat(rounds.sentence())
        .contains("The deadline came before all 2,147,483,647 were played.");
  }

  @Test
  void refusesBadOptions() {
    Experiment live = Scenario.lock(Peterson::new).script("L|L").live();
    List<Runnable> mistakes =
        List.of(
            () -> live.run(0),
            () -> live.jitter(Double.NaN),
            () -> live.pace(2, Duration.ZERO),
            () -> live.window(Duration.ofNanos(-1)),
            () -> live.deadline(Duration.ZERO),
            () -> live.repeat(1_000_000),
            () -> live.repeatFor(Duration.ZERO));
    assertThat(mistakes)
        .allSatisfy(
            mistake -> assertThatThrownBy(mistake::run).isInstanceOf(MisuseException.class));
  }
}
