package interleave.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.memory.Local;
import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import interleave.memory.RmwRegister;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
@SuppressWarnings("ThreadPriorityCheck") // Yields let these loops share one core.
class ThreadsTest {
  private final Threads threads = Threads.of(2).deadline(Duration.ofMinutes(1));
  private final Memory memory = threads.memory();

  @Test
  void callsCanBeMadeOneAtATime() {
    Register<Integer> x = memory.safe(memory.cell("x", 0).writtenBy(1).holding(List.of(0, 1, 2)));
    Local<String> note = memory.local("note", "none");
    threads.as(1, () -> x.write(2));
    threads.as(1, () -> note.set("B's"));
    assertThat(threads.as(0, () -> x.read())).isEqualTo(2);
    assertThat(threads.steps()).isEqualTo(1);
    assertThat(List.of(threads.as(0, () -> note.get()), threads.as(1, () -> note.get())))
        .containsExactly("none", "B's");
    assertThatThrownBy(() -> threads.as(0, () -> x.write(1))).isInstanceOf(MisuseException.class);
    assertThatThrownBy(() -> threads.as(1, () -> x.write(9)))
        .hasMessageContaining("holds only [0, 1, 2]");
  }

  @Test
  void aCallFromOutsideSaysWhatToDo() {
    Register<Integer> x = memory.atomic("x", 0);
    assertThatThrownBy(x::read)
        .isInstanceOf(MisuseException.class)
        .hasMessageStartingWith("x was used outside")
        .hasMessageContaining("threads.as(0");
    assertThatThrownBy(() -> Threads.of(2).run(id -> x.read())).isInstanceOf(MisuseException.class);
  }

  @Test
  void theMemorysLockAndRmwCellsLoseNoUpdate() {
    Lock lock = memory.lock("lock");
    RmwRegister<Integer> atomic = memory.rmw("atomic", 0);
    int[] guarded = {0};
    List<Long> counts =
        threads.repeatFor(
            Duration.ofMillis(100),
            id -> {
              atomic.getAndUpdate(n -> n + 1);
              lock.lock();
              guarded[0]++;
              lock.unlock();
            });
    int total = (int) (counts.get(0) + counts.get(1));
    assertThat(guarded[0]).isEqualTo(total);
    assertThat(threads.as(0, () -> atomic.read())).isEqualTo(total);
  }

  @Test
  void theMemorysLockIsNotReentrant() {
    Lock lock = memory.lock("lock");
    threads.as(0, lock::lock);
    assertThatThrownBy(() -> threads.as(0, lock::lock)).hasMessageContaining("not reentrant");
    assertThatThrownBy(() -> threads.as(1, lock::unlock)).hasMessageContaining("does not hold");
    assertThatThrownBy(() -> threads.as(1, lock::lock))
        .hasMessage("Deadlock. B waits on lock, and no thread is left to change a cell.");
  }

  @Test
  void threadsThatWaitForEachOtherAreDeadlocked() {
    List<Register<Boolean>> done = memory.perThread("done", false);
    assertThatThrownBy(
            () ->
                threads.run(
                    id -> {
                      memory.await(() -> done.get(1 - id).read());
                      done.get(id).write(true);
                    }))
        .isInstanceOf(ExperimentException.class)
        .hasMessageStartingWith("Deadlock. A waits on done[1] and B waits on done[0]");
  }

  @Test
  void aThreadStalledInsideItsWaitIsNotDeadlocked() {
    Register<Boolean> ping = memory.atomic("ping", false);
    Register<Boolean> pong = memory.atomic("pong", false);
    AtomicInteger failures = new AtomicInteger();
    AtomicInteger attemptsOfB = new AtomicInteger();
    threads.run(
        () -> {
          memory.await(
              () -> {
                boolean seen = ping.read();
                failures.incrementAndGet();
                // A was idle a moment ago, and now stands still while B fails again and again.
                while (seen && attemptsOfB.get() < 400) {
                  Thread.yield();
                }
                return seen;
              });
          pong.write(true);
        },
        () -> {
          while (failures.get() < 400) {
            Thread.yield();
          }
          ping.write(true);
          memory.await(() -> attemptsOfB.incrementAndGet() > 0 && pong.read());
        });
    assertThat(attemptsOfB).hasValueGreaterThanOrEqualTo(400);
  }

  @Test
  void aWaitThatCountsOrWatchesSomethingElseIsNotDeadlocked() {
    Register<Integer> count = memory.atomic("count", 0);
    AtomicInteger outside = new AtomicInteger();
    threads.as(
        0,
        () ->
            memory.await(
                () -> {
                  count.write(count.read() + 1);
                  return count.read() == 400;
                }));
    threads.as(0, () -> memory.await(() -> outside.incrementAndGet() == 400));
    assertThat(threads.as(0, () -> count.read())).isEqualTo(outside.get());
  }

  @Test
  void anExceptionStopsTheOthersAndTellsTheWholeStory() {
    assertThatThrownBy(
            () ->
                threads.run(
                    () -> new CountDownLatch(1).await(),
                    () -> {
                      throw new IllegalStateException("outer", new ArithmeticException("inner"));
                    }))
        .isInstanceOf(ExperimentException.class)
        .hasMessageStartingWith("Thread B (id 1) threw java.lang.IllegalStateException: outer")
        .hasMessageEndingWith("caused by java.lang.ArithmeticException: inner");
  }

  @Test
  void theDeadlineSaysWhereTheThreadsWere() {
    Threads hasty = Threads.of(1).deadline(Duration.ofMillis(50));
    assertThatThrownBy(() -> hasty.run(id -> new CountDownLatch(1).await()))
        .isInstanceOf(ExperimentException.class)
        .hasMessageContainingAll("passed its deadline", "Thread A (id 0) was still");
  }

  @Test
  void anInterruptLeavesNoThreadSpinning() {
    Register<Boolean> never = memory.atomic("never", false);
    AtomicInteger arrived = new AtomicInteger();
    Set<Thread> workers = ConcurrentHashMap.newKeySet();
    Thread caller = Thread.currentThread();
    assertThatThrownBy(
            () ->
                threads.run(
                    id -> {
                      workers.add(Thread.currentThread());
                      if (arrived.incrementAndGet() == 2) {
                        caller.interrupt();
                      }
                      while (!never.read()) {
                        Thread.onSpinWait();
                      }
                    }))
        .isInstanceOf(CancellationException.class)
        .hasMessage("The run was interrupted.");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(workers).hasSize(2).noneMatch(Thread::isAlive);
  }

  @Test
  void aLoopOnNoCellIsStoppedOrOwnedUpTo() {
    AtomicBoolean released = new AtomicBoolean();
    AtomicReference<Thread> spinner = new AtomicReference<>();
    Thread caller = Thread.currentThread();
    try {
      assertThatThrownBy(
              () ->
                  threads.as(
                      0,
                      () -> {
                        spinner.set(Thread.currentThread());
                        caller.interrupt();
                        while (!released.get()) {
                          Thread.yield();
                        }
                      }))
          .isInstanceOf(CancellationException.class)
          .satisfies(
              e ->
                  assertThat(e.getMessage().contains("restart the kernel"))
                      .isEqualTo(spinner.get().isAlive())
                      .isEqualTo(Runtime.version().feature() >= 20));
    } finally {
      released.set(true);
      Thread.interrupted();
    }
  }

  @Test
  void refusesImpossibleRequests() {
    List<Runnable> mistakes =
        List.of(
            () -> Threads.of(0),
            () -> Threads.of(100_000),
            () -> threads.as(2, () -> 1),
            () -> threads.run(() -> {}),
            () -> threads.run(id -> threads.as(id, () -> 1)));
    assertThat(mistakes)
        .allSatisfy(
            mistake -> assertThatThrownBy(mistake::run).isInstanceOf(MisuseException.class));
  }
}
