package interleave.check;

import static interleave.check.Consistency.LINEARIZABLE;
import static interleave.check.Consistency.QUIESCENT;
import static interleave.check.Consistency.REGULAR;
import static interleave.check.Consistency.SAFE;
import static interleave.check.Consistency.SEQUENTIAL;
import static org.assertj.core.api.Assertions.assertThat;

import interleave.check.Histories.Scheduler;
import interleave.history.Call;
import interleave.history.History;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded random histories. For a longer run, pass {@code -Dinterleave.fuzz=20000}. */
@Tag("slow")
class ConsistencyPropertyTest {
  private static final int ROUNDS = Integer.getInteger("interleave.fuzz", 300);

  @ParameterizedTest
  @EnumSource
  void everyConditionAgreesWithBruteForce(Kind kind) {
    int violations = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 7919L + kind.name().hashCode());
      int threads = 2 + random.nextInt(3);
      Spec<?> spec = kind.spec(threads);
      Map<String, Spec<?>> specs = seed % 4 == 0 ? Map.of("p", spec, "q", spec) : Map.of("p", spec);
      History history = damaged(random, kind, specs, threads, 2 + random.nextInt(7));
      boolean linearizable = agreed(LINEARIZABLE, history, specs);
      boolean sequential = agreed(SEQUENTIAL, history, specs);
      boolean quiescent = agreed(QUIESCENT, history, specs);
      assertThat(!linearizable || (sequential && quiescent)).as(about(history)).isTrue();
      for (Consistency composing : List.of(LINEARIZABLE, QUIESCENT)) {
        assertThat(
                history.objects().stream()
                    .allMatch(o -> composing.check(history.byObject(o), spec).holds()))
            .as(about(history))
            .isEqualTo(composing == QUIESCENT ? quiescent : linearizable);
      }
      violations += linearizable ? 0 : 1;
    }
    assertThat(violations).isBetween(ROUNDS / 20, ROUNDS - ROUNDS / 5);
  }

  @Test
  void safeAndRegularAgreeWithTheirDefinitionsAndFormALadder() {
    int[] strongest = new int[4];
    for (int seed = 0; seed < 10 * ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      Spec<?> spec = Specs.register(0);
      History history =
          damaged(
              random, Kind.SINGLE_WRITER_REGISTER, Map.of("r", spec), 3, 2 + random.nextInt(12));
      Judgement safe = SAFE.check(history, spec);
      Judgement regular = REGULAR.check(history, spec);
      boolean atomic = Consistency.ATOMIC.check(history, spec).holds();
      for (Judgement weak : List.of(safe, regular)) {
        assertThat(weak.holds())
            .as(about(history))
            .isEqualTo(BruteForce.weak(weak.condition(), history));
        History blamed =
            history.filter(c -> !c.op().args().isEmpty() || weak.culprits().contains(c));
        assertThat(BruteForce.weak(weak.condition(), blamed))
            .as(about(history))
            .isEqualTo(weak.holds());
      }
      assertThat(!atomic || regular.holds()).as(about(history)).isTrue();
      assertThat(!regular.holds() || (safe.holds() && QUIESCENT.check(history, spec).holds()))
          .as(about(history))
          .isTrue();
      strongest[atomic ? 3 : regular.holds() ? 2 : safe.holds() ? 1 : 0]++;
    }
    assertThat(strongest).doesNotContain(0);
  }

  /** On histories too long for brute force, the plain search is the judge of the fast paths. */
  @ParameterizedTest
  @EnumSource(
      names = {
        "DISTINCT_REGISTER",
        "DISTINCT_QUEUE",
        "BOUNDED_QUEUE",
        "JDK_QUEUE",
        "DISTINCT_SNAPSHOT"
      })
  void fastPathsAgreeWithTheSearch(Kind kind) {
    for (int seed = 0; seed < 2 * ROUNDS; seed++) {
      Random random = new Random(seed * 104729L + kind.name().hashCode());
      int threads = 2 + random.nextInt(5);
      Spec<?> spec = kind.spec(threads);
      History history = damaged(random, kind, Map.of("p", spec), threads, 8 + random.nextInt(10));
      Judgement judgement = LINEARIZABLE.check(history, spec);
      Outcome searched =
          Linearizer.search(
              Intervals.of(history.calls()), spec, null, new Budget(Duration.ofMinutes(5)));
      assertThat(judgement.holds()).as(about(history)).isEqualTo(searched.legal());
      assertThat(
              new BruteForce(LINEARIZABLE, history, Map.of("p", spec))
                  .isWitness(judgement.witness()))
          .as(about(history))
          .isEqualTo(searched.legal() || history.complete().calls().isEmpty());
      assertThat(judgement.culprits().isEmpty()).as(about(history)).isEqualTo(searched.legal());
    }
  }

  private static History damaged(
      Random random, Kind kind, Map<String, Spec<?>> specs, int threads, int calls) {
    History history =
        Histories.simulate(
            random, specs, kind, threads, calls, Scheduler.BUSY, random.nextBoolean());
    for (int times = random.nextInt(3); times > 0; times--) {
      history = Histories.damage(random, history);
    }
    return history;
  }

  /** Checks the verdict and its evidence, and gives the verdict. */
  private static boolean agreed(
      Consistency condition, History history, Map<String, Spec<?>> specs) {
    Judgement judgement = condition.check(history, specs);
    BruteForce brute = new BruteForce(condition, history, specs);
    Supplier<String> about = () -> judgement + "\n" + history;
    assertThat(judgement.decided()).as(about).isTrue();
    assertThat(judgement.holds()).as(about).isEqualTo(brute.holds());
    if (judgement.holds()) {
      assertThat(brute.isWitness(judgement.witness())).as(about).isTrue();
    } else {
      assertThat(history.calls()).as(about).containsAll(judgement.culprits());
      assertThat(brute.reconciles(c -> !c.pending() && judgement.culprits().contains(c)))
          .as(about)
          .isFalse();
    }
    if (judgement.holds() && condition == LINEARIZABLE) {
      List<Double> points = judgement.points();
      assertThat(points)
          .as(about)
          .isSorted()
          .doesNotHaveDuplicates()
          .hasSameSizeAs(judgement.witness());
      for (int i = 0; i < points.size(); i++) {
        Call call = judgement.witness().get(i);
        assertThat(points.get(i))
            .as(about)
            .isStrictlyBetween((double) call.start(), (double) call.end());
      }
    }
    return judgement.holds();
  }

  private static Supplier<String> about(History history) {
    return history::toString;
  }
}
