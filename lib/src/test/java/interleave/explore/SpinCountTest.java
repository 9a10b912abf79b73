package interleave.explore;

import static interleave.explore.Programs.check;
import static interleave.explore.Programs.gets;
import static interleave.explore.Programs.together;

import interleave.Scenario;
import interleave.explore.Programs.Box;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A spin loop may count its turns. */
@SuppressWarnings({"UnusedVariable", "ThreadPriorityCheck"}) // As people write them.
class SpinCountTest {
  private static void waiting(String verdict, Consumer<Box> waiter) {
    gets(
        verdict,
        Scenario.program(
                () -> {
                  Box box = new Box();
                  together(() -> waiter.accept(box), () -> box.flag = true);
                })
            .limit(10_000));
  }

  @Test
  void aCountThatNobodyReadsIsNoState() {
    waiting(
        "correct",
        box -> {
          long turns = 0;
          int sum = 0;
          while (!box.flag) {
            turns++;
            sum = sum + 2;
          }
        });
  }

  @Test
  void norIsOneThatOnlySaysWhenToYield() {
    waiting(
        "correct",
        box -> {
          for (long turns = 0; !box.flag; ) {
            if (++turns % 100 == 0) {
              Thread.yield();
            }
          }
        });
    waiting(
        "correct",
        box -> {
          for (int turns = 0; !box.flag; ) {
            if ((turns++ & 63) == 0) {
              Thread.yield();
            } else {
              Thread.onSpinWait();
            }
          }
        });
  }

  @Test
  void aCountThatIsReadKeepsItsValue() {
    waiting(
        "broken",
        box -> {
          long turns = 0;
          while (!box.flag) {
            if (turns++ > 2) {
              Thread.yield();
            }
          }
          check(turns != 5);
        });
    waiting(
        "correct",
        box -> {
          long turns = 7;
          check(turns++ == 7 && ++turns == 9);
        });
  }

  @Test
  void aTestThatCanThrowIsStillMade() {
    waiting(
        "broken",
        box -> {
          int every = box.plain;
          for (int turns = 0; !box.flag; turns++) {
            if (turns % every == 0) {
              Thread.yield();
            }
          }
        });
  }

  @Test
  void yieldingForEverIsADeadlock() {
    waiting(
        "deadlock",
        box -> {
          for (int turns = 0; ; turns++) {
            if (turns > 10) {
              Thread.yield();
            }
          }
        });
  }
}
