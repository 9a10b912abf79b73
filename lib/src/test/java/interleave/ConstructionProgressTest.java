package interleave;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.registers.LockedRegister;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The progress conditions and costs that the constructions' documentation states. */
class ConstructionProgressTest {
  @ParameterizedTest
  @CsvSource({
    "snapshot-sequential, u1|s, blocking",
    "snapshot-wait-free, u1|s, wait-free",
    "lock-based-queue, e1|d, blocking",
    "wait-free-queue, e1|d, wait-free",
    "atomic-srsw, r|w1, wait-free",
    "srsw-double-read, r|w1, blocking", // A writer that halts leaves the cell flickering.
  })
  void progress(String name, String script, String verdict) {
    Catalog.scenario(name).script(script).progress().expect(verdict);
  }

  @Test
  void theDoubleCollectIsNotWaitFree() {
    assertThat(Catalog.scenario("snapshot-double").script("u1|s").progress().verdict())
        .isIn("obstruction-free", "lock-free");
  }

  @ParameterizedTest
  @CsvSource({
    "regular-unary, r|w3, read, 4",
    "unary-rescan, r|w3, read, 7",
    "atomic-mrsw, r|r|w1, read, 3",
    "atomic-mrsw, r|r|w1, write, 2",
    "atomic-mrmw, r|w1|w2, read, 2",
    "atomic-mrmw, r|w1|w2, write, 3",
    "wait-free-queue, e1|d, deq, 4",
    "snapshot-wait-free, u1 u2|s, scan, 6",
  })
  void worstCaseAccesses(String name, String script, String method, int accesses) {
    assertThat(Catalog.scenario(name).script(script).progress().worstSteps().get(method))
        .hasValue(accesses);
  }

  @Test
  void aLockedRegisterIsAtomicButBlocks() {
    Scenario locked = Scenario.register(LockedRegister::new);
    locked.script("r r|w1|w2").explore().expect("atomic");
    locked.script("r|w1").progress().expect("blocking");
    Scenario.register((m, cell) -> new LockedRegister<>(m, cell, m::safe))
        .script("r r|w1")
        .explore()
        .expect("atomic");
  }
}
