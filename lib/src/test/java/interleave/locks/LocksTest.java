package interleave.locks;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.Catalog;
import interleave.Scenario;
import interleave.check.Specs;
import interleave.explore.Property;
import interleave.pitfalls.RacyCounter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the locks' documentation promises beyond the catalogue's verdicts. */
class LocksTest {
  @ParameterizedTest
  @CsvSource({
    "peterson, L L|L L, holds",
    "peterson, L, holds",
    "filter, L, holds",
    "filter, L|L|L, violated",
    "bakery, L L|L|L, holds",
    "lamport-safe-cells, L L|L, holds"
  })
  void firstComeFirstServed(String name, String script, String verdict) {
    Catalog.scenario(name).script(script).explore(Property.FIRST_COME_FIRST_SERVED).expect(verdict);
  }

  @ParameterizedTest
  @CsvSource({"peterson, L|L", "filter, L|L|L"})
  void nobodyStarves(String name, String script) {
    Catalog.scenario(name).script(script).explore(Property.STARVATION_FREE).expect("holds");
  }

  @ParameterizedTest
  @CsvSource({"lock-one", "lock-two"})
  void theFirstAttemptsDoExclude(String name) {
    Catalog.scenario(name).script("L L|L L").explore(Property.MUTUAL_EXCLUSION).expect("holds");
  }

  @Test
  void aLockCuresTheLostUpdate() {
    String script = "inc() get()|getAndIncrement()";
    Scenario.object(RacyCounter::new, Specs.counter()).script(script).explore().expect("broken");
    Scenario.object(LockedCounter::new, Specs.counter())
        .script(script)
        .explore()
        .expect("linearizable");
    Scenario.object(m -> new LockedCounter(m, new Peterson(m)), Specs.counter())
        .script(script)
        .explore()
        .expect("linearizable");
  }

  @ParameterizedTest
  @CsvSource({"peterson", "filter", "bakery", "lamport-safe-cells"})
  void excludesOnRealThreads(String name) {
    assertThat(Catalog.scenario(name).live().repeat(100).verdict()).isEqualTo("correct");
  }
}
