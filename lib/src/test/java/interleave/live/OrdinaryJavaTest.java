package interleave.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import interleave.Scenario;
import interleave.check.Spec;
import interleave.check.Specs;
import interleave.history.Call;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Classes that know nothing of the kit, on real threads. */
@Timeout(120)
@SuppressWarnings({"unused", "UnusedMethod"}) // Scripts call them by name.
class OrdinaryJavaTest {
  private static final int ROUNDS = 10;

  private static void assertAlways(Scenario scenario, String results) {
    assertThat(scenario.run(ROUNDS).outcomes())
        .containsExactly(new Rounds.Outcome(results, "linearizable", ROUNDS));
  }

  /** Allows the one answer to each call that {@code answers} gives the calling thread. */
  private static Spec<Integer> answering(Object... answers) {
    return new Spec<>() {
      @Override
      public Integer initial() {
        return 0;
      }

      @Override
      public Next<Integer> apply(Integer state, int thread, Op op) {
        return Spec.next(state, answers[thread]);
      }
    };
  }

  static class Tickets {
    static int step = 1;
    private static int issued;
    private static final AtomicInteger FROM = new AtomicInteger(10);

    synchronized int next() {
      issued += step;
      return FROM.getAndIncrement() + issued;
    }
  }

  @Test
  void staticsStartAfreshAndTheOriginalsAreLeftAlone() {
    assertAlways(Scenario.object(Tickets.class, answering(11)).script("next()"), "A: 11");
    assertThat(List.of(Tickets.issued, Tickets.FROM.get())).containsExactly(0, 10);
  }

  static class Tuned {
    static int setting = 1;
    static int @Nullable [] more;
    static int uses;

    int get() {
      return setting + (more == null ? 0 : more[0]++) + uses++;
    }
  }

  @Test
  void aSettingKeepsWhatOtherCodeGaveIt() {
    Tuned.setting = 2;
    Tuned.more = new int[] {3};
    Tuned.uses = 100;
    assertAlways(Scenario.object(Tuned.class, answering(5)).script("get()"), "A: 5");
  }

  static class Late {
    static int seen;

    static class Holder {
      static final int[] VALUE = {seen};
    }

    enum Once {
      ONLY;

      @SuppressWarnings("ImmutableEnumChecker")
      int uses;
    }

    int get() {
      seen += 7;
      return Holder.VALUE[0];
    }

    int use() {
      return ++Once.ONLY.uses;
    }
  }

  @Test
  void aClassIsInitializedAtItsFirstUseInEachRound() {
    assertAlways(Scenario.object(Late.class, answering(7)).script("get() get()"), "A: 7 7");
    assertAlways(Scenario.object(Late.class, answering(1)).script("use()"), "A: 1");
  }

  static class ThreadID {
    private static final AtomicInteger NEXT = new AtomicInteger();
    private static final ThreadLocal<Integer> ID = ThreadLocal.withInitial(NEXT::getAndIncrement);

    static int get() {
      return ID.get();
    }
  }

  static class Ids {
    String all() {
      Thread me = Thread.currentThread();
      return "" + ThreadID.get() + me.getId() + Integer.parseInt(me.getName()) + me.getName();
    }
  }

  @Test
  void everyWayToAnIdGivesThePlaceInTheScript() {
    Spec<?> spec = answering("", "111Thread-1", "222Thread-2");
    Scenario scenario = Scenario.object(Ids.class, spec).script("-|all()|all()");
    assertAlways(scenario, "B: 111Thread-1 | C: 222Thread-2");
    assertThat(scenario.live().repeat(5).verdict()).isEqualTo("linearizable");
  }

  @Test
  void aFactorysObjectIsCopiedIfItNeedsIdsOrStatics() {
    Spec<?> spec = answering("", "111Thread-1");
    assertAlways(Scenario.object(memory -> new Ids(), spec).script("-|all()"), "B: 111Thread-1");
    assertAlways(Scenario.object(memory -> new Tickets(), answering(11)).script("next()"), "A: 11");
  }

  static class Sixteen {
    private final Queue<Integer> items = new ArrayBlockingQueue<>(16);

    void enq(int item) {
      items.add(item);
    }

    int deq() {
      return items.remove();
    }
  }

  @Test
  void aLongRunLearnsACapacityThatTheScriptDoesNotReach() {
    Run run = Scenario.queue(Sixteen.class).script("e1 e2 d").live().repeat(40);
    assertThat(run.history().calls()).extracting(Call::result).contains(Thrown.FULL);
    assertThat(run.verdict()).isEqualTo("linearizable");
  }

  static class Slots {
    private final AtomicInteger next = new AtomicInteger();
    private final ThreadLocal<Integer> slot = ThreadLocal.withInitial(next::getAndIncrement);
    private final int[] values = new int[2];

    synchronized void update(int value) {
      values[slot.get()] = value;
    }

    synchronized int[] scan() {
      return values.clone();
    }
  }

  @Test
  void aSnapshotsThreadLocalsAreMetInOrder() {
    assertAlways(Scenario.snapshot(Slots.class).script("-|u4 s"), "B: [0, 4]");
  }

  enum Colour {
    RED
  }

  record Pair(Colour colour, Set<Colour> others, Map<Colour, Integer> counts) {}

  static class Echo {
    Pair echo(Pair pair) {
      assert pair.others().contains(Colour.RED) && pair.counts().containsKey(Colour.RED);
      return new Pair(pair.colour(), pair.others(), pair.counts());
    }

    int fail() {
      assert false;
      return 0;
    }
  }

  @Test
  void theUsersOwnValuesStillEqualTheSpecifications() {
    Pair pair = new Pair(Colour.RED, Set.of(Colour.RED), new HashMap<>(Map.of(Colour.RED, 1)));
    assertAlways(
        Scenario.object(Echo.class, answering(pair)).thread(Op.op("echo", pair)), "A: " + pair);
  }

  @Test
  void aFailedAssertionIsJudged() {
    assertThat(Scenario.object(Echo.class, answering(0)).script("fail()").run(2).outcomes())
        .containsExactly(new Rounds.Outcome("A: AssertionError", "broken", 2));
  }

  static class Drowsy {
    @SuppressWarnings("SystemOut")
    int get() throws InterruptedException {
      System.out.println("good night");
      List.of("zzz").forEach(System.out::println);
      Thread.sleep(3_600_000);
      TimeUnit.DAYS.sleep(1);
      return 0;
    }
  }

  @Test
  void sleepingAndPrintingDoNothing() {
    PrintStream out = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      assertAlways(Scenario.object(Drowsy.class, answering(0)).script("get()"), "A: 0");
    } finally {
      System.setOut(out);
    }
    assertThat(printed.toString(StandardCharsets.UTF_8)).doesNotContain("good night", "zzz");
  }

  @Test
  void aLockMayBeHeldTwice() {
    Scenario twice = Scenario.lock(ReentrantLock.class).script("lock() L unlock()|L");
    assertThat(twice.run(ROUNDS).verdicts()).containsExactly(entry("correct", ROUNDS));
  }

  static class Mixed {
    private final Register<Integer> count;

    Mixed(Memory memory) {
      count = memory.atomic("count", 0);
    }

    synchronized int getAndIncrement() {
      int before = count.read();
      count.write(before + 1);
      return before;
    }
  }

  @Test
  void cellsMixWithMonitorsInEveryKindOfRun() {
    Experiment live =
        Scenario.object(Mixed.class, Specs.counter())
            .script("getAndIncrement()|getAndIncrement()")
            .live();
    assertThat(live.run(ROUNDS).verdict()).isEqualTo("linearizable");
    assertThat(live.repeat(20).verdict()).isEqualTo("linearizable");
    assertThat(live.throughput(Duration.ofMillis(10))).isPositive();
  }

  static class Stillborn {
    Stillborn() {
      throw new IllegalStateException("no room");
    }

    void inc() {}
  }

  @Test
  void aConstructorThatThrowsIsNamed() {
    assertThatThrownBy(() -> Scenario.counter(Stillborn.class).script("inc()").run(1))
        .isInstanceOf(ExperimentException.class)
        .hasMessageContainingAll("The constructor of Stillborn threw", "no room");
  }
}
