package interleave.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import interleave.Scenario;
import interleave.memory.MisuseException;
import interleave.memory.ThreadID;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ProgramTest {
  private static final int ROUNDS = 5;

  private static int variable = 3;

  private static void assertAlways(Scenario program, String results, String verdict) {
    assertThat(program.run(ROUNDS).outcomes())
        .containsExactly(new Rounds.Outcome(results, verdict, ROUNDS));
  }

  static class Counting extends Thread {
    static int count;

    @Override
    public void run() {
      synchronized (Counting.class) {
        count++;
      }
    }

    public static void main(String[] arguments) throws InterruptedException {
      List<Thread> threads = List.of(new Counting(), new Counting());
      threads.forEach(Thread::start);
      for (Thread thread : threads) {
        thread.join();
      }
      assert count == Integer.parseInt(arguments[0]) : "counted " + count;
    }
  }

  @Test
  void aMainIsJudgedByItsAssertions() {
    assertAlways(Scenario.program(Counting.class, "2"), "void", "correct");
    Rounds wrong = Scenario.program(Counting.class, "3").run(ROUNDS);
    assertThat(wrong.verdicts()).containsExactly(entry("broken", ROUNDS));
    assertThat(wrong.sentence())
        .contains("main threw java.lang.AssertionError: counted 2")
        .containsPattern("Counting.main\\(ProgramTest.java:\\d+\\)");
    assertThat(Counting.count).isZero();
  }

  @Test
  void aLambdasVariablesStartAsTheyAreInEachRound() {
    List<Integer> list = new ArrayList<>(List.of(1));
    IntSupplier size = list::size;
    assertAlways(
        Scenario.program(
            () -> {
              list.add(variable++);
              return list + " " + size.getAsInt();
            }),
        "A: [1, 3] 2",
        "correct");
    assertThat(list).containsExactly(1);
    assertThat(variable).isEqualTo(3);
  }

  @Test
  void threadsCountFromZeroInEachRound() {
    assertAlways(
        Scenario.program(
            () -> {
              StringBuilder seen = new StringBuilder();
              for (int i = 0; i < 2; i++) {
                Thread thread = new Thread(() -> seen.append(ThreadID.get()));
                thread.start();
                thread.join();
                seen.append(thread.getId()).append(thread.getName()).append(' ');
              }
              return seen + Thread.currentThread().getName();
            }),
        "A: 00Thread-0 11Thread-1 main",
        "correct");
  }

  @Test
  void anExceptionInAnyThreadBreaksItEvenIfMainWaitsOrHasEnded() {
    for (boolean waits : new boolean[] {true, false}) {
      Rounds rounds =
          Scenario.program(
                  () -> {
                    new Thread(() -> List.of().get(0), "helper").start();
                    new CountDownLatch(waits ? 1 : 0).await();
                  })
              .run(ROUNDS);
      assertThat(rounds.verdicts()).containsExactly(entry("broken", ROUNDS));
      assertThat(rounds.sentence()).contains("helper threw java.lang.", "OutOfBounds");
    }
  }

  @Test
  void aThreadThatWaitsForEverIsADeadlockUnlessItIsADaemon() {
    for (boolean daemon : new boolean[] {true, false}) {
      Scenario program =
          Scenario.program(
              () -> {
                Thread waiter = new Thread(() -> new Semaphore(0).acquireUninterruptibly());
                waiter.setDaemon(daemon);
                waiter.start();
              });
      assertAlways(program, daemon ? "void" : "A: waits", daemon ? "correct" : "deadlock");
    }
  }

  @Test
  void aPoolsThreadsArePartOfTheProgram() {
    assertAlways(
        Scenario.program(
            () -> {
              ExecutorService pool = Executors.newFixedThreadPool(2);
              try {
                return pool.submit(() -> variable++).get();
              } finally {
                pool.shutdown();
              }
            }),
        "A: 3",
        "correct");
  }

  @Test
  void refusesWhatMakesNoSenseForAProgram() {
    assertThatThrownBy(() -> Scenario.program(Counting.class, "2").live().repeat(2))
        .isInstanceOf(MisuseException.class)
        .hasMessageContaining("Use run(rounds)");
    Thread early = new Thread(() -> {});
    assertThatThrownBy(() -> Scenario.program(() -> early.start()).run(2))
        .isInstanceOf(MisuseException.class)
        .hasMessageContaining("a Thread that was made beforehand");
  }
}
