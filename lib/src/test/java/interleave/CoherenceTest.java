package interleave;

import static interleave.Coherence.MSI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.internal.coherence.Count;
import interleave.internal.coherence.Opening;
import interleave.internal.coherence.Settings;
import interleave.internal.coherence.Simulation;
import interleave.internal.java.Workshop;
import interleave.locks.Bakery;
import interleave.locks.LockTwo;
import interleave.memory.MisuseException;
import interleave.memory.ThreadID;
import interleave.spin.BackoffLock;
import interleave.spin.ClhLock;
import interleave.spin.McsLock;
import interleave.spin.TasLock;
import interleave.spin.TtasLock;
import interleave.view.Diagram;
import interleave.view.Views;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class CoherenceTest {
  private static final Scenario TAS = Scenario.lock(TasLock.class);
  private static final Scenario TTAS = Scenario.lock(TtasLock.class);

  static class Toy {
    final AtomicInteger x = new AtomicInteger();
    final AtomicIntegerArray slots = new AtomicIntegerArray(6);
    volatile Box box = new Box();
    int count;

    static class Box {
      final AtomicInteger inner = new AtomicInteger();
    }

    int get() {
      return x.get();
    }

    void set() {
      x.set(0);
    }

    boolean fail() {
      return x.compareAndSet(7, 8);
    }

    void bump(int stride) {
      slots.incrementAndGet(stride * ThreadID.get());
    }

    void renew() {
      box = new Box();
    }

    void touch() {
      Box mine = box;
      mine.inner.set(1);
    }

    synchronized int locked() {
      return count++;
    }

    void crash() {
      slots.get(6);
    }

    void countForEver() {
      while (true) {
        x.incrementAndGet();
      }
    }
  }

  static class Idler {
    void none() {}

    void park() {
      LockSupport.parkNanos(500);
    }

    void sleep() throws InterruptedException {
      Thread.sleep(2, 5);
    }

    void unit() throws InterruptedException {
      TimeUnit.MICROSECONDS.sleep(3);
    }

    void loop() {
      for (int i = 0; i < 700; i++) {
        Thread.onSpinWait();
      }
    }

    void watch() {
      long end = System.nanoTime() + 900;
      while (System.nanoTime() < end) {
        Thread.onSpinWait();
      }
    }

    void draw() {
      LockSupport.parkNanos(ThreadLocalRandom.current().nextInt(1_000_000, 2_000_000));
    }
  }

  static class Open {
    void lock() {}

    void unlock() {}
  }

  static class Gated {
    final Semaphore permits = new Semaphore(1);

    void lock() {
      permits.acquireUninterruptibly();
    }

    void unlock() {
      permits.release();
    }
  }

  static class Waiting {
    boolean held;

    synchronized void lock() throws InterruptedException {
      while (held) {
        wait();
      }
      held = true;
    }

    synchronized void unlock() {
      held = false;
      notify();
    }
  }

  private static Scenario toy(String script) {
    return Scenario.object(Toy.class).script(script);
  }

  private static String everyone(int threads, String calls) {
    return String.join("|", Collections.nCopies(threads, calls));
  }

  /** For each step, the line's state in each cache afterwards, with a ! for a miss. */
  private static String story(Misses run) {
    return run.count().opening().steps().stream()
        .map(step -> step.after() + (step.miss() ? "!" : ""))
        .collect(Collectors.joining(" "));
  }

  @Test
  void readersShareALineAndAWriterTakesIt() {
    Scenario three = toy("get() get() set() set() get()|get() get()|get()");
    assertThat(story(MSI.replay(three, "A B A C A A A B")))
        .isEqualTo("SII! SSI! SSI SSS! MII! MII MII SSI!");
  }

  @Test
  void aFailedCompareAndSetTakesTheLineToo() {
    assertThat(story(MSI.replay(toy("get() get()|fail() fail()"), "A B B A")))
        .isEqualTo("SI! IM! IM SS!");
  }

  @Test
  void twoSwappersStealTheLineFromEachOtherButOneKeepsIt() {
    Misses run = MSI.replay(TAS.script("L|L|L"), "A B B B C B C A");
    assertThat(story(run)).isEqualTo("MII! IMI! IMI IMI IIM! IMI! IIM! MII!");
    assertThat(run.total()).isEqualTo(6);
    assertThat(run.calls()).isEqualTo(1);
    assertThat(run.cycles()).isEqualTo(6 * 10 + 2 + 6); // And a cycle for each turn of a loop.
  }

  @Test
  void readersSpinForFreeUntilTheRelease() {
    Misses run = MSI.replay(TTAS.script("L|L|L"), "A A B C B C A B C B C C");
    assertThat(story(run)).isEqualTo("SII! MII! SSI! SSS! SSS SSS MII! SSI! SSS! IMI! IIM! IIM");
  }

  @Test
  void aThreadAloneHasOnlyColdMisses() {
    assertThat(MSI.run(TAS.script("L L L")).total()).isEqualTo(1);
    assertThat(MSI.run(TTAS.script("L L L")).total()).isEqualTo(2);
  }

  @Test
  void aCriticalSectionTakesTimeButIsNotCounted() {
    Misses none = MSI.criticalSection(0).run(TAS.script("L L"));
    Misses five = MSI.criticalSection(5).run(TAS.script("L L"));
    assertThat(five.total()).isEqualTo(none.total());
    assertThat(five.cycles() - none.cycles()).isEqualTo(5 * 10 + 5); // Cold, and then cached.
  }

  @Test
  void missesTakeTurnsOnTheBus() {
    Misses run = MSI.run(toy(everyone(32, "set()")));
    assertThat(run.total()).isEqualTo(32);
    assertThat(run.cycles()).isBetween(320L, 320L + Settings.REST);
  }

  @Test
  void neighboursOnOneLineShareFalsely() {
    Scenario near = toy("bump(1) bump(1)|bump(1) bump(1)");
    assertThat(MSI.replay(near, "A B A B").total()).isEqualTo(2);
    assertThat(MSI.elementsPerLine(4).replay(near, "A B A B").total()).isEqualTo(4);
    Misses padded =
        MSI.elementsPerLine(4).replay(toy("bump(4) bump(4)|bump(4) bump(4)"), "A B A B");
    assertThat(padded.byVariable()).isEqualTo(Map.of("slots[]", 2L));
    assertThat(padded.count().opening().lines()).containsExactly("slots[0..3]", "slots[4..5]");
  }

  @Test
  void aNewObjectStartsInItsMakersCache() {
    Misses run = MSI.replay(toy("renew() touch()|touch()"), "A A A B B");
    assertThat(story(run)).isEqualTo("MI! MI MI SS! IM!");
    assertThat(run.byVariable()).isEqualTo(Map.of("box", 2L, "Box.inner", 1L));
  }

  @Test
  void everyKindOfPauseSitsOut() {
    Map<String, Long> expected =
        Map.of("park", 500L, "sleep", 2_000_005L, "unit", 3_000L, "loop", 700L, "watch", 900L);
    expected.forEach(
        (method, cycles) ->
            assertThat(idle(MSI, method) - idle(MSI, "none")).as(method).isEqualTo(cycles));
  }

  private static long idle(Coherence model, String method) {
    return model.run(Scenario.object(Idler.class).script(method + "()")).cycles();
  }

  @Test
  void theSeedDecidesWhatIsDrawn() {
    assertThat(idle(MSI, "draw"))
        .isBetween(1_000_000L, 2_000_100L)
        .isEqualTo(idle(MSI, "draw"))
        .isNotEqualTo(idle(MSI.seed(2), "draw"));
  }

  @Test
  void skippingASpinChangesNothing() {
    for (Class<?> lock :
        List.of(TasLock.class, TtasLock.class, BackoffLock.class, ClhLock.class, McsLock.class)) {
      for (int threads : List.of(2, 3, 7)) {
        Scenario crowd = Scenario.lock(lock).script(everyone(threads, "L L L"));
        Count quick = simulate(crowd, true);
        Count slow = simulate(crowd, false);
        assertThat(quick.byVariable()).isEqualTo(slow.byVariable());
        assertThat(quick.cycles()).isEqualTo(slow.cycles());
      }
    }
  }

  private static Count simulate(Scenario scenario, boolean skips) {
    Settings settings = new Settings(5, 8, 1);
    return Workshop.timed(
        scenario.plan(),
        scenario.budget(),
        null,
        5,
        cores -> Simulation.of(cores, settings, skips));
  }

  @Test
  void theLocksKeepTheirShapesWhateverTheSeed() {
    for (int seed = 1; seed <= 3; seed++) {
      SortedMap<Integer, Double> tas = sweep(seed, TasLock.class);
      SortedMap<Integer, Double> ttas = sweep(seed, TtasLock.class);
      assertThat(tas.get(32)).isGreaterThan(2 * ttas.get(32));
      assertThat(ttas.get(32)).isGreaterThan(3 * ttas.get(8));
      assertThat(sweep(seed, BackoffLock.class).get(32)).isLessThan(ttas.get(32) / 3);
      SortedMap<Integer, Double> clh = sweep(seed, ClhLock.class);
      assertThat(clh.get(32)).isLessThan(clh.get(8) + 1);
    }
  }

  private static SortedMap<Integer, Double> sweep(int seed, Class<?> lock) {
    return MSI.seed(seed).sweep(n -> Scenario.lock(lock), "L", 8, 32);
  }

  @Test
  void theCountIsTheSameOnEveryJdk() {
    assertThat(MSI.run(Scenario.lock(BackoffLock.class).script(everyone(32, "L L"))).sentence())
        .isEqualTo(
            "13.1 misses per acquisition: 841 misses for 64 acquisitions, in 22,229 cycles.");
  }

  @Test
  void threadsThatSleepAreWoken() {
    for (Scenario lock :
        List.of(
            Scenario.lock(ReentrantLock.class),
            Scenario.lock(Gated.class),
            Scenario.lock(Waiting.class))) {
      assertThat(MSI.run(lock.script(everyone(32, "L L"))).calls()).isEqualTo(64);
    }
    Scenario buffer = Scenario.queue(ArrayBlockingQueue.class, 1);
    assertThat(
            MSI.run(buffer.script("put(1) put(2)|put(3) put(4)|take() take() take() take()"))
                .calls())
        .isEqualTo(8);
  }

  @Test
  void theJdksLocksRunTheirOwnCode() {
    assertThat(MSI.run(Scenario.lock(ReentrantLock.class).script(everyone(8, "L L"))).byVariable())
        .containsKeys("sync.tail", "sync.head");
  }

  @Test
  void toSleepOnAMonitorIsFree() {
    Misses run = MSI.replay(toy("locked()|locked()"), "A B B B A A A B");
    assertThat(run.byVariable()).isEqualTo(Map.of("the monitor", 4L, "count", 2L));
  }

  @Test
  void constructionsOnCellsRunToo() {
    assertThat(MSI.run(Scenario.lock(Bakery::new).script("L|L|L")).byVariable())
        .containsOnlyKeys("flag[]", "label[]");
  }

  @Test
  void aRunThatGoesWrongGivesNoCount() {
    refuses(
        () -> MSI.run(Scenario.lock(Open.class).script(everyone(9, "L"))),
        "hold the lock together");
    refuses(() -> MSI.run(TAS.script("lock()|lock()")), "lock() can never finish");
    refuses(() -> MSI.run(Scenario.lock(LockTwo::new).script("L|L").limit(9_999)), "no count");
    refuses(() -> MSI.run(toy("crash()")), "A's crash() threw");
    refuses(() -> MSI.run(toy("countForEver()").limit(1_000)), "its limit of 1,000 steps");
  }

  @Test
  void badInputIsNamed() {
    refuses(() -> MSI.run(TAS.script(everyone(33, "L"))), "1 to 32 threads, not 33");
    refuses(() -> MSI.sweep(n -> TAS, "L", 0), "1 to 32 threads, not 0");
    refuses(() -> MSI.sweep(n -> TAS, "L|L"), "one thread's calls");
    refuses(() -> MSI.sweep(n -> TAS, "L/L"), "one thread's calls");
    refuses(() -> MSI.run(TAS.tso()), "no store buffers");
    refuses(() -> MSI.run(Scenario.program(() -> {})), "not a program");
    refuses(() -> MSI.criticalSection(-1), "not -1");
    refuses(() -> MSI.elementsPerLine(0), "not 0");
    refuses(() -> MSI.replay(TAS.script("L|L"), "A C"), "Step 2 of the schedule is C");
    refuses(() -> MSI.replay(TAS.script("L|L"), "A A A"), "A has finished");
    refuses(() -> MSI.replay(TAS.script("L|L"), "A:1"), "Write just A");
    refuses(() -> MSI.replay(TAS.script("L|L"), "A repeat B"), "cannot repeat");
    refuses(() -> Diagram.caches(MSI.run(TAS.script(everyone(7, "L")))), "room for 6 threads");
  }

  private static void refuses(ThrowingCallable call, String words) {
    assertThatThrownBy(call).isInstanceOf(MisuseException.class).hasMessageContaining(words);
  }

  @Test
  void theCardStatesTheModel() {
    String card = Views.html(MSI.seed(7).run(TAS.named("<i>").script("L")));
    assertThat(card)
        .contains("A model, not a measurement", "Seed 7", "1 miss for 1 acquisition", "&lt;i&gt;");
  }

  @Test
  void thePictureShowsEachCache() {
    assertThat(Diagram.caches(MSI.replay(TTAS.script("L|L|L"), "A A B C A")))
        .hasToString(
            """
            The caches in TtasLock on L|L|L
            A writes false to held. That is a miss, and invalidates B's and C's copies. 5 misses in 5 steps.
            held is M in A, I in B and I in C.""");
    assertThat(Views.html(Diagram.caches(MSI.replay(TAS, "")))).contains("No cache has");
  }

  @Test
  void aLongRunShowsItsOpening() {
    Misses run = MSI.run(TAS.script(everyone(4, "L L L L")));
    Opening opening = run.count().opening();
    assertThat(opening.steps()).hasSize(60);
    assertThat(Diagram.caches(run).toString()).contains("The run goes on from here.");
  }
}
