package interleave.explore;

import static interleave.explore.Programs.check;
import static interleave.explore.Programs.gets;
import static interleave.explore.Programs.together;
import static org.assertj.core.api.Assertions.assertThat;

import interleave.Scenario;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** Random numbers and clocks. */
class ChanceTest {
  private static final class Backoff {
    private final AtomicBoolean held = new AtomicBoolean();
    private final Random random = new Random();

    void lock() throws InterruptedException {
      for (int limit = 512; held.getAndSet(true); limit = Math.min(4096, 2 * limit)) {
        Thread.sleep(random.nextInt(limit) + (long) (Math.random() * 10));
      }
    }

    void unlock() {
      held.set(false);
    }
  }

  private static final class Patient {
    private final AtomicBoolean held = new AtomicBoolean();

    boolean tryLock() {
      long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(5);
      while (!held.compareAndSet(false, true)) {
        if (deadline - System.nanoTime() <= 0) {
          return false;
        }
      }
      return true;
    }
  }

  @Test
  void aSmallRangeIsTriedWhole() {
    assertThat(gets("broken", () -> check(new Random().nextInt(100) != 77)).toString())
        .contains("draws 77 at random", "A:77");
    gets("correct", () -> check(ThreadLocalRandom.current().nextInt(1, 4) < 4));
  }

  @Test
  void aLargeRangeCanRefuteButNotPass() {
    gets("broken", () -> check(Math.random() < 0.5));
    assertThat(gets("undecided", () -> check(new Random().nextInt(1_000_000) != 12345)).sentence())
        .contains("a random range (ChanceTest.java, line");
  }

  @Test
  void aNumberThatIsOnlySleptOnCostsNothing() {
    gets("correct", Scenario.lock(Backoff.class).script("L|L"));
  }

  @Test
  void badLuckDoesNotLastForEverUnlessAllLuckIsBad() {
    gets("correct", () -> together(() -> drawUntil(2)));
    gets("deadlock", () -> together(() -> drawUntil(3)));
  }

  private static void drawUntil(int wanted) {
    while (ThreadLocalRandom.current().nextInt(3) != wanted) {
      Thread.onSpinWait();
    }
  }

  @Test
  void timeRunsOutSoonerOrLater() {
    Scenario patient = Scenario.object(Patient.class).script("tryLock()|tryLock()");
    assertThat(patient.explore(Property.DEADLOCK_FREE).expect("holds").notes())
        .anyMatch(note -> note.contains("clock"));
    assertThat(patient.outcomes().runs())
        .containsOnlyKeys("A: true; B: false", "A: false; B: true");
  }

  @Test
  void theLongestTimeOutNeverDoes() {
    gets(
        "deadlock",
        () -> check(new Semaphore(0).tryAcquire(Long.MAX_VALUE, TimeUnit.MILLISECONDS)));
    gets(
        "correct",
        () -> {
          long start = System.currentTimeMillis();
          check(System.currentTimeMillis() - start < Long.MAX_VALUE);
        });
  }

  @Test
  void timeMayBePrintedAndNeverRunsBackwards() {
    gets(
        "correct",
        () -> {
          long start = System.nanoTime();
          together(() -> {});
          long elapsed = System.nanoTime() - start;
          System.out.println(
              "Took " + elapsed / 1e6 + String.format(Locale.ROOT, " (%d)", elapsed));
          check(elapsed >= 0);
        });
  }

  @Test
  void anyOtherUseOfTheClockIsUndecided() {
    assertThat(gets("undecided", () -> check(System.nanoTime() % 2 == 0)).sentence())
        .contains("depends on the clock");
  }
}
