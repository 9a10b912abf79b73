package interleave.explore;

import static interleave.explore.Programs.check;
import static interleave.explore.Programs.gets;
import static interleave.explore.Programs.together;
import static org.assertj.core.api.Assertions.assertThat;

import interleave.Scenario;
import interleave.check.Specs;
import interleave.explore.Programs.Box;
import interleave.live.JdkLock;
import interleave.live.Threads.Task;
import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Monitors, locks, semaphores, latches, parking and interrupts, each used rightly and wrongly. */
@SuppressWarnings({
  "WaitNotInLoop",
  "LockNotBeforeTry",
  "SynchronizeOnNonFinalField",
  "LockOnBoxedPrimitive",
  "ThreadPriorityCheck"
})
class SynchronizerTest {
  private static void await(Box box, boolean loops) throws InterruptedException {
    synchronized (box) {
      while (box.plain == 0) {
        box.wait();
        if (!loops) {
          break;
        }
      }
      check(box.plain == 1);
    }
  }

  private static void announce(Box box, boolean all) {
    synchronized (box) {
      box.plain = 1;
      if (all) {
        box.notifyAll();
      } else {
        box.notify();
      }
    }
  }

  private static Scenario twoWaiters(boolean loops, boolean all) {
    return Scenario.program(
        () -> {
          Box box = new Box();
          together(() -> await(box, loops), () -> await(box, loops), () -> announce(box, all));
        });
  }

  @Test
  void notifyWakesOnlyOneAndTheScheduleSaysWhich() {
    gets("correct", twoWaiters(true, true));
    assertThat(
            gets("deadlock", twoWaiters(true, false))
                .counterexample()
                .orElseThrow()
                .schedule()
                .toString())
        .containsPattern("D:[BC]");
  }

  @Test
  void spuriousWakeUpsAreOffUntilAskedFor() {
    gets("correct", twoWaiters(false, true));
    assertThat(gets("broken", twoWaiters(false, true).spuriousWakeUps()).toString())
        .contains(":spurious");
    gets("correct", twoWaiters(true, true).spuriousWakeUps());
    gets("deadlock", twoWaiters(true, false).spuriousWakeUps());
    gets(
        "correct",
        Scenario.program(() -> check(new AtomicInteger().updateAndGet(x -> x + 1) == 1))
            .spuriousWakeUps());
  }

  @Test
  void aMonitorMustBeHeld() {
    assertThat(gets("broken", () -> new Object().notify()).sentence())
        .contains("IllegalMonitorStateException");
    gets("broken", () -> new ReentrantLock().unlock());
  }

  @Test
  void aLockThatIsReplacedGuardsNothing() {
    gets(
        "broken",
        () -> {
          Box box = new Box();
          box.thing = 1000;
          Task add =
              () -> {
                synchronized (box.thing) {
                  box.thing = (Integer) box.thing + 1;
                }
              };
          together(add, add, add);
          check(box.thing.equals(1003));
        });
  }

  @Test
  void aTimeOutIsAChoice() {
    Outcomes outcomes =
        Scenario.program(
                () -> {
                  var lock = new ReentrantLock();
                  Condition ready = lock.newCondition();
                  lock.lock();
                  new Thread(
                          () -> {
                            lock.lock();
                            ready.signal();
                            lock.unlock();
                          })
                      .start();
                  boolean signalled = ready.await(1, TimeUnit.DAYS);
                  lock.unlock();
                  return signalled;
                })
            .outcomes();
    assertThat(outcomes.runs()).containsOnlyKeys("true", "false");
  }

  @Test
  void onlyAFairLockStarvesNobody() {
    Scenario.lock(ReentrantLock.class, true)
        .script("L|L|L")
        .explore(Property.STARVATION_FREE)
        .expect("holds");
    Scenario.lock(m -> new JdkLock(new ReentrantLock()))
        .script("L|L")
        .explore(Property.STARVATION_FREE)
        .expect("violated");
  }

  private static boolean peek(Box box) {
    synchronized (box) {
      return box.plain == 1;
    }
  }

  @Test
  void pollingUnderAMonitorMayStarveButIsNoDeadlock() {
    Scenario polling =
        Scenario.program(
            () -> {
              Box box = new Box();
              together(
                  () -> {
                    while (!peek(box)) {}
                  },
                  () -> announce(box, true));
            });
    gets("correct", polling);
    polling.explore(Property.STARVATION_FREE).expect("violated");
    gets(
        "deadlock",
        () -> {
          Box box = new Box();
          together(
              () -> {
                synchronized (box) {
                  while (!peek(box)) {}
                }
              },
              () -> announce(box, true));
        });
  }

  @Test
  void readersShareAndCannotUpgrade() {
    gets(
        "correct",
        () -> {
          var lock = new ReentrantReadWriteLock();
          var both = new CountDownLatch(2);
          Task read =
              () -> {
                lock.readLock().lock();
                both.countDown();
                both.await();
                check(!lock.writeLock().tryLock());
                lock.readLock().unlock();
              };
          together(read, read);
        });
    gets(
        "deadlock",
        () -> {
          var lock = new ReentrantReadWriteLock();
          lock.readLock().lock();
          lock.writeLock().lock();
        });
  }

  @Test
  void aSemaphoreAdmitsAsManyAsItHasPermits() {
    for (int permits = 0; permits <= 2; permits++) {
      int given = permits;
      gets(
          List.of("deadlock", "correct", "broken").get(permits),
          () -> {
            var semaphore = new Semaphore(given);
            Box box = new Box();
            Task add =
                () -> {
                  semaphore.acquire();
                  box.plain++;
                  semaphore.release();
                };
            together(add, add);
            check(box.plain == 2);
          });
    }
  }

  @Test
  void aPermitToUnparkIsKeptButNotCounted() {
    for (int parks = 1; parks <= 2; parks++) {
      int times = parks;
      gets(
          parks == 1 ? "correct" : "deadlock",
          () -> {
            Thread parker =
                new Thread(() -> IntStream.range(0, times).forEach(i -> LockSupport.park()));
            parker.start();
            LockSupport.unpark(parker);
            LockSupport.unpark(parker);
            parker.join();
          });
    }
  }

  @Test
  void anInterruptEndsAWaitOrASleep() {
    for (Task blocks :
        List.<Task>of(
            () -> await(new Box(), true),
            () -> new Semaphore(0).acquire(),
            SynchronizerTest::sleepForEver)) {
      gets(
          "correct",
          () -> {
            Box box = new Box();
            Thread thread =
                new Thread(
                    () -> {
                      try {
                        blocks.run();
                      } catch (Exception e) {
                        box.flag = e instanceof InterruptedException && !Thread.interrupted();
                      }
                    });
            thread.start();
            thread.interrupt();
            thread.join();
            check(box.flag);
          });
    }
  }

  private static void sleepForEver() throws InterruptedException {
    while (true) {
      Thread.sleep(10);
    }
  }

  @Test
  void aProgramEndsWithoutItsDaemons() {
    for (boolean daemon : List.of(true, false)) {
      gets(
          daemon ? "correct" : "deadlock",
          () -> {
            Thread thread = new Thread(LockSupport::park);
            thread.setDaemon(daemon);
            thread.start();
          });
    }
  }

  @Test
  void aThreadIsAliveForAWhileAfterItsLastWrite() {
    gets(
        "broken",
        () -> {
          Box box = new Box();
          Thread thread = new Thread(() -> box.flag = true);
          thread.start();
          while (!box.flag) {
            Thread.yield();
          }
          check(!thread.isAlive());
        });
  }

  @Test
  void theJdksOwnContainersRunOnTheModels() {
    gets(
        "linearizable",
        Scenario.object(m -> new ConcurrentLinkedQueue<>(), Specs.queue())
            .script("offer(1) poll()|offer(2) poll()"));
    gets(
        "broken",
        Scenario.object(m -> new ArrayDeque<>(), Specs.queue())
            .script("offer(1)|offer(2)|poll() poll()"));
    Scenario blocking =
        Scenario.object(m -> new ArrayBlockingQueue<>(1), Specs.waiting(Specs.queue(1)))
            .script("put(1) put(2)|take() take()|take()");
    assertThat(gets("linearizable", blocking).races()).isEmpty();
    blocking.explore(Property.DEADLOCK_FREE).expect("holds");
  }
}
