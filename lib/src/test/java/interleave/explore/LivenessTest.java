package interleave.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.Catalog;
import interleave.Scenario;
import interleave.explore.Toys.ToyCounter;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** Starvation, fairness and progress. */
class LivenessTest {
  private static void refutedAndReplayed(Scenario scenario, Property property, String sentence) {
    Exploration result = scenario.explore(property).expect("violated");
    Trace found = result.counterexample().orElseThrow();
    assertThat(found.sentence()).matches(sentence);
    assertThat(scenario.replay(found.schedule().toString(), property))
        .hasToString(found.toString());
  }

  @Test
  void testAndSetStarvesWherePetersonAndFilterDoNot() {
    Scenario testAndSet = Scenario.lock(Toys::testAndSet).script("L|L");
    testAndSet.explore().expect("correct");
    refutedAndReplayed(
        testAndSet,
        Property.STARVATION_FREE,
        "Starvation. .'s lock\\(\\) never returns under a fair scheduler, while . keeps going.");
    Catalog.scenario("peterson").script("L|L").explore(Property.STARVATION_FREE).expect("holds");
    Catalog.scenario("filter").script("L|L|L").explore(Property.STARVATION_FREE).expect("holds");
  }

  @Test
  void labelsThatGrowForEverLeaveStarvationUndecided() {
    Scenario bakery = Catalog.scenario("bakery").script("L|L").limit(5000);
    bakery.explore(Property.STARVATION_FREE).expect("undecided");
  }

  @Test
  void filterOvertakesWherePetersonAndBakeryDoNot() {
    Property fair = Property.FIRST_COME_FIRST_SERVED;
    Catalog.scenario("peterson").script("L L|L L").explore(fair).expect("holds");
    Catalog.scenario("bakery").script("L|L|L").explore(fair).expect("holds");
    refutedAndReplayed(
        Catalog.scenario("filter").script("L|L|L"),
        fair,
        "Not first come, first served. (.) overtook ., which had finished its doorway before \\1"
            + " began.");
    assertThatThrownBy(() -> Scenario.lock(Toys::testAndSet).script("L|L").explore(fair))
        .hasMessageContaining("memory.doorway()");
  }

  @Test
  void progressTellsTheThreeSnapshotsApart() {
    Progress locked = Catalog.scenario("snapshot-sequential").script("u1|s").progress();
    assertThat(locked.verdict()).isEqualTo("blocking");
    assertThat(locked.survivesHalt()).isFalse();
    assertThat(locked.worstSteps()).containsEntry("scan", OptionalInt.empty());

    Scenario collects = Catalog.scenario("snapshot-double").script("u1|s");
    assertThat(collects.progress().verdict()).isEqualTo("lock-free");
    assertThat(collects.progress().survivesHalt()).isTrue();
    refutedAndReplayed(collects, Property.WAIT_FREE, "Not wait-free. B's scan\\(\\) is still .*");

    Progress helping = Catalog.scenario("snapshot-wait-free").script("u1 u2|s").progress();
    assertThat(helping.verdict()).isEqualTo("wait-free");
    assertThat(helping.worstSteps().get("scan").getAsInt()).isBetween(6, 8);
  }

  @Test
  void aCompareAndSetLoopIsLockFree() {
    Scenario counter =
        Toys.counter(
            m -> {
              var count = m.rmw("count", 0);
              Runnable inc =
                  () -> {
                    int seen;
                    do {
                      seen = count.read();
                    } while (!count.compareAndSet(seen, seen + 1));
                  };
              return new ToyCounter(inc, count::read);
            });
    counter.explore().expect("linearizable");
    assertThat(counter.progress().expect("lock-free").worstSteps())
        .isEqualTo(Map.of("inc", OptionalInt.of(4), "get", OptionalInt.of(1)));
    counter.explore(Property.stepsAtMost("inc", 4)).expect("holds");
    refutedAndReplayed(counter, Property.stepsAtMost("inc", 3), "Too many steps.*");
  }

  @Test
  void callsThatKeepAbortingEachOtherAreOnlyObstructionFree() {
    Scenario duel =
        Toys.counter(
                m -> {
                  var last = m.atomic("last", 0);
                  Runnable insist =
                      () ->
                          m.await(
                              () -> {
                                last.write(m.me());
                                return last.read() == m.me();
                              });
                  return new ToyCounter(insist, () -> 0);
                })
            .script("inc()|inc()");
    assertThat(duel.progress().expect("obstruction-free").survivesHalt()).isTrue();
    duel.explore(Property.OBSTRUCTION_FREE).expect("holds");
    refutedAndReplayed(duel, Property.LOCK_FREE, "Not lock-free. A's inc\\(\\) and B's inc.*");
  }

  @Test
  void waitFreedomIsExactWhereRepeatingHasFewStates() {
    Progress unary = Catalog.scenario("regular-unary").script("r|w3 w0").progress();
    assertThat(unary.expect("wait-free").sentence()).endsWith("repeat their scripts for ever.");
    assertThat(unary.worstSteps()).containsEntry("write", OptionalInt.of(4));
    Catalog.scenario("srsw-double-read").progress().expect("blocking");
  }
}
