package interleave.explore;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.Catalog;
import interleave.Scenario;
import interleave.internal.explain.Wires;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What graders and pictures learn of a step or a search, without reading its words. */
class StepKindTest {
  static final class Tally {
    private final AtomicInteger writes = new AtomicInteger();

    void inc() {
      writes.incrementAndGet();
    }
  }

  @Test
  void anUpdateReadsWhateverItsVariableIsCalled() {
    assertThat(Scenario.object(Tally.class).script("inc()|inc()").wires().wires())
        .containsExactly(new Wires.Wire("writes", "atomic", 0b11, 0b11));
  }

  @Test
  void aThreadWaitsOnlyOnceItHasFallenAsleep() {
    Trace run = Catalog.scenario("bounded-buffer").script("take()|put(1)").replay("AAAAAA");
    int asleep =
        IntStream.range(0, 6)
            .filter(step -> run.steps().get(step).action().contains("falls asleep"))
            .findFirst()
            .orElseThrow();

    assertThat(IntStream.range(0, 6).filter(run::waits))
        .isNotEmpty()
        .containsExactlyElementsOf(IntStream.range(asleep + 1, 6).boxed().toList());
  }

  @Test
  void onlyASearchThatMeetsItsLimitIsTooLarge() {
    Scenario peterson = Catalog.scenario("peterson");
    assertThat(peterson.limit(5).explore().result().tooLarge()).isTrue();
    assertThat(peterson.explore().result().tooLarge()).isFalse();
    assertThat(peterson.sample(1, 1).result().tooLarge()).isFalse();
  }
}
