package interleave.check;

import static interleave.check.Consistency.LINEARIZABLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.check.Histories.Scheduler;
import interleave.history.Call;
import interleave.history.History;
import interleave.history.Op;
import interleave.internal.Names;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Histories of the size that live runs give, and searches that cannot finish. */
@Tag("slow")
class LongHistoryTest {
  private static final int CALLS = 100_000;
  private static final Duration AMPLE = Duration.ofMinutes(5);

  private static History simulate(
      Spec<?> spec, Histories.Workload workload, int threads, int calls, Scheduler scheduler) {
    return Histories.simulate(
        new Random(1), Map.of("x", spec), workload, threads, calls, scheduler, true);
  }

  /** With no time to search, only a direct algorithm can give these verdicts. */
  @ParameterizedTest
  @CsvSource({"DISTINCT_REGISTER, BUSY", "DISTINCT_QUEUE, BUSY", "DISTINCT_SNAPSHOT, TWO_CORES"})
  void distinctValuesNeedNoSearch(Kind kind, Scheduler scheduler) {
    Spec<?> spec = kind.spec(16);
    History history = simulate(spec, kind, 16, CALLS, scheduler);
    LINEARIZABLE.check(history, spec, Duration.ZERO).expect(true);
    List<Call> calls = new ArrayList<>(history.calls());
    int late = lookFrom(calls, CALLS / 2);
    calls.set(
        late, Histories.returning(calls.get(late), calls.get(lookFrom(calls, 1000)).result()));
    Judgement stale = LINEARIZABLE.check(History.of(history.threads(), calls), spec, Duration.ZERO);
    assertThat(stale.expect(false).culprits()).hasSizeLessThanOrEqualTo(4);
  }

  private static int lookFrom(List<Call> calls, int from) {
    Object result = calls.get(from).result();
    return result instanceof Integer || result instanceof List ? from : lookFrom(calls, from + 1);
  }

  @ParameterizedTest
  @EnumSource(
      names = {"REPEATING_REGISTER", "CAS_REGISTER", "JDK_QUEUE", "COUNTER", "SET", "USER_MAXIMUM"})
  void theSearchCopesWithLengthAndSleepingThreads(Kind kind) {
    History history = simulate(kind.spec(6), kind, 6, CALLS / 4, Scheduler.TWO_CORES);
    assertThat(LINEARIZABLE.check(history, kind.spec(6), AMPLE).witness())
        .hasSizeGreaterThanOrEqualTo(history.complete().calls().size());
  }

  @ParameterizedTest
  @CsvSource({"2, 8, BUSY", "8, 4, BUSY", "8, 8, TWO_CORES", "100, 4, TWO_CORES"})
  void boundedQueuesThatAnswerFullAreDecided(int capacity, int threads, Scheduler scheduler) {
    Spec<?> spec = Specs.queue(capacity);
    History history =
        simulate(
            spec,
            (random, t, fresh) -> t % 2 == 0 ? Op.enq(fresh) : Op.deq(),
            threads,
            CALLS / 4,
            scheduler);
    assertThat(history.calls()).anyMatch(call -> call.label().endsWith("full"));
    LINEARIZABLE.check(history, spec, AMPLE).expect(true);
  }

  @Test
  void aLostUpdateDeepInALongRunIsFound() {
    List<Call> calls = new ArrayList<>();
    for (int i = 0; i < 10_000; i++) {
      calls.add(
          new Call(i % 2, "c", Op.op("getAndIncrement"), i < 7000 ? i : i - 1, 2L * i, 2L * i + 1));
    }
    Judgement judgement = LINEARIZABLE.check(History.of(Names.threads(2), calls), Specs.counter());
    assertThat(judgement.culprits()).containsExactly(calls.get(6999), calls.get(7000));
  }

  /** Thirty overlapping pushes can be ordered in 30! ways, and none explains the pop. */
  private static History hopeless() {
    List<Call> calls = new ArrayList<>();
    for (int thread = 0; thread < 30; thread++) {
      calls.add(new Call(thread, "s", Op.op("push", thread), Call.VOID, thread, 100L + thread));
    }
    calls.add(new Call(0, "s", Op.op("pop"), -1, 200, 201));
    return History.of(Names.threads(30), calls);
  }

  @ParameterizedTest
  @EnumSource(names = {"LINEARIZABLE", "SEQUENTIAL", "QUIESCENT"})
  void aSearchPastItsLimitIsUndecided(Consistency condition) {
    Judgement judgement = condition.check(hopeless(), Specs.stack(), Duration.ofMillis(50));
    assertThat(judgement.decided()).isFalse();
    assertThat(judgement.holds()).isFalse();
    assertThat(judgement.sentence())
        .startsWith("Undecided. The search reached its limit of 0.05 s");
    assertThatThrownBy(() -> judgement.expect(false)).isInstanceOf(AssertionError.class);
  }

  @Test
  void aSearchCanBeInterrupted() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> LINEARIZABLE.check(hopeless(), Specs.stack()))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void aSearchStopsBeforeTheHeapIsFull() throws IOException, InterruptedException {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("Undecided. The search needs more memory than this JVM has left.");
    assertThat(child.waitFor()).isZero();
  }

  static final class SmallHeap {
    private SmallHeap() {}

    public static void main(String[] args) {
      System.out.println(LINEARIZABLE.check(hopeless(), Specs.stack(), AMPLE));
    }
  }
}
