package interleave.explore;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.FIRST_COME_FIRST_SERVED;
import static interleave.explore.Property.MUTUAL_EXCLUSION;
import static interleave.explore.Property.STARVATION_FREE;
import static interleave.explore.Property.WAIT_FREE;
import static interleave.explore.Property.stepsAtMost;
import static org.assertj.core.api.Assertions.assertThat;

import interleave.Catalog;
import interleave.Scenario;
import interleave.queues.WaitFreeQueue;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeveralPropertiesTest {
  @ParameterizedTest
  @ValueSource(strings = {"lock-one", "lock-two", "peterson", "peterson-swapped", "filter"})
  void aListHoldsJustIfEachOfItsPropertiesDoes(String name) {
    Scenario lock = Catalog.scenario(name);
    List<Property> all =
        List.of(
            MUTUAL_EXCLUSION,
            DEADLOCK_FREE,
            stepsAtMost("unlock", 1),
            STARVATION_FREE,
            FIRST_COME_FIRST_SERVED,
            WAIT_FREE);
    for (Property first : all) {
      for (Property second : all) {
        assertThat(lock.exploreAll(List.of(first, second)).holds())
            .as("%s, %s", first, second)
            .isEqualTo(lock.explore(first).holds() && lock.explore(second).holds());
      }
    }
  }

  @Test
  void samplesStopAtTheFirstPropertyThatFails() {
    List<Property> both = List.of(MUTUAL_EXCLUSION, DEADLOCK_FREE);
    assertThat(Catalog.scenario("lock-one").sampleAll(100, 1, both).sentence())
        .startsWith("Deadlock");
    assertThat(Catalog.scenario("peterson").sampleAll(100, 1, both).runs()).isEqualTo(100);
  }

  @Test
  void aLargeQueueMayBeFull() {
    Scenario queue = Scenario.queue(20, WaitFreeQueue::new).script("e1 e2 ".repeat(11) + "|d");
    assertThat(queue.explore(stepsAtMost("enq", 9)).verdict()).isEqualTo("holds");
  }
}
