package interleave.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import interleave.Scenario;
import interleave.check.Spec;
import interleave.check.Specs;
import interleave.history.Call;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.ThreadID;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Deadlock, and waiting that is none, in ordinary Java. Each fault here shows in every round. */
@Timeout(120)
@SuppressWarnings({"unused", "UnusedMethod", "LockNotBeforeTry"}) // Scripts call them by name.
class StuckTest {
  private static final Duration PATIENT = Duration.ofMinutes(1);

  private static Experiment live(Scenario scenario, String script) {
    return scenario.script(script).live().deadline(PATIENT);
  }

  static class NeverReleased {
    private boolean held;

    void lock() {
      while (held) {}
      held = true;
    }

    void unlock() {}
  }

  @Test
  void aBareSpinIsADeadlockAndIsStopped() {
    Rounds rounds = live(Scenario.lock(NeverReleased.class), "L L").run(3);
    assertThat(rounds.verdicts()).containsExactly(entry("deadlock", 3));
    assertThat(rounds.sentence()).containsPattern("A spins at .*NeverReleased.lock\\(StuckTest");
  }

  @Test
  void aDeadlockThatTakesASecondPassEndsALongRun() {
    Experiment live = live(Scenario.lock(NeverReleased.class), "L");
    assertThat(live.repeat(5).verdict()).isEqualTo("deadlock");
    assertThatThrownBy(() -> live.throughput(Duration.ofSeconds(40)))
        .hasMessageContaining("has no throughput to measure. Deadlock.");
  }

  static class Crossed {
    private final ReentrantLock[] locks = {new ReentrantLock(), new ReentrantLock()};
    private final CountDownLatch both = new CountDownLatch(2);

    void lock(int me) throws InterruptedException {
      locks[me].lock();
      both.countDown();
      both.await();
      locks[1 - me].lock();
    }

    void unlock() {}
  }

  @Test
  void threadsAreFreedFromTheJdksLocks() {
    Rounds rounds = live(Scenario.lock(Crossed.class), "L|L").run(3);
    assertThat(rounds.verdicts()).containsExactly(entry("deadlock", 3));
    assertThat(rounds.worst().history().pending()).hasSize(2);
  }

  static class CrossedMonitors {
    private final Object[] monitors = {new Object(), new Object()};
    private final CountDownLatch both = new CountDownLatch(2);

    void lock(int me) throws InterruptedException {
      synchronized (monitors[me]) {
        both.countDown();
        both.await();
        synchronized (monitors[1 - me]) {
          both.countDown();
        }
      }
    }

    void unlock() {}
  }

  @Test
  void aDeadlockOnMonitorsEndsTheRun() {
    Rounds rounds = live(Scenario.lock(CrossedMonitors.class), "L|L").run(50);
    assertThat(rounds.verdicts()).containsExactly(entry("deadlock", 1));
    assertThat(rounds.sentence()).contains("waits for a monitor", "so the run ended there");
  }

  static class Blocking {
    final Queue<Integer> items = new ArrayDeque<>();

    synchronized void enq(int item) {
      items.add(item);
      notifyAll();
    }

    synchronized int deq() throws InterruptedException {
      while (items.isEmpty()) {
        wait();
      }
      return items.remove();
    }
  }

  static class Spinning {
    private final Queue<Integer> items = new ConcurrentLinkedQueue<>();

    void enq(int item) {
      items.add(item);
    }

    int deq() {
      Integer item;
      do {
        item = items.poll();
      } while (item == null);
      return item;
    }
  }

  @Test
  void aConsumerMayWaitOnAnEmptyQueue() {
    for (Class<?> type : new Class<?>[] {Blocking.class, Spinning.class}) {
      Experiment live = live(Scenario.queue(type), "e1|d d");
      assertThat(live.run(5).verdicts()).containsExactly(entry("linearizable", 5));
      assertThat(live.repeat(20).verdict()).isEqualTo("linearizable");
      assertThat(live.throughput(Duration.ofMillis(10))).isPositive();
    }
  }

  /** The producer comes only once the consumer waits, and does not wake it. */
  static class Forgetful {
    private final CountDownLatch waiting = new CountDownLatch(1);
    private int item;

    void enq(int value) throws InterruptedException {
      waiting.await();
      synchronized (this) {
        item = value;
      }
    }

    synchronized int deq() {
      waiting.countDown();
      try {
        while (item == 0) {
          wait();
        }
      } catch (InterruptedException e) {
        return -1;
      }
      return item;
    }
  }

  @Test
  void aLostWakeUpIsADeadlockWhateverTheCallMakesOfItsInterrupt() {
    Scenario queue = Scenario.object(Forgetful.class, Specs.waiting(Specs.queue()));
    assertThat(live(queue, "e1|d").run(3).outcomes())
        .containsExactly(new Rounds.Outcome("B: waits", "deadlock", 3));
  }

  static class Gate {
    private final Memory memory;
    private final Register<Boolean> open;

    Gate(Memory memory) {
      this.memory = memory;
      open = memory.atomic("open", false);
    }

    void pass() {
      memory.await(open::read);
    }
  }

  @Test
  void aWaitOnCellsMayBeTheSpecificationsToo() {
    Spec<Integer> shut = Spec.of(0, (state, op) -> Spec.waits(state));
    Spec<Integer> open = Spec.of(0, (state, op) -> Spec.next(state, Call.VOID));
    assertThat(live(Scenario.object(Gate::new, shut), "pass()").run(3).verdict())
        .isEqualTo("linearizable");
    assertThat(live(Scenario.object(Gate::new, open), "pass()").run(3).verdict())
        .isEqualTo("deadlock");
  }

  /** A is at work for a long while, in a loop that looks like a wait, and B is parked till then. */
  static class Laborious {
    private volatile Thread waiter;
    private volatile boolean done;

    @SuppressWarnings("NullAway.Init")
    Laborious() {}

    void inc() {
      if (ThreadID.get() == 1) {
        waiter = Thread.currentThread();
        LockSupport.park();
        assert done;
        return;
      }
      long left = 3_000_000;
      while (left > 0 || waiter == null) {
        left = Math.max(0, left - 1);
      }
      done = true;
      LockSupport.unpark(waiter);
    }
  }

  @Test
  void aLongLoopIsNoDeadlock() {
    assertThat(live(Scenario.counter(Laborious.class), "inc()|inc()").run(2).verdicts())
        .containsExactly(entry("linearizable", 2));
  }
}
