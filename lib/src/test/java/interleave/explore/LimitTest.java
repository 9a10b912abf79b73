package interleave.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.Catalog;
import interleave.Scenario;
import interleave.internal.Meter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A search that is cut short, or random, never says "holds". */
class LimitTest {
  private static final Scenario HUGE =
      Catalog.scenario("bakery").script("L L L|L L L|L L L|L L L|L L L");

  @Test
  void theStateLimitGivesUndecided() {
    Exploration result = HUGE.limit(1000).explore().expect("undecided");
    assertThat(result.holds()).isFalse();
    assertThat(result.sentence())
        .startsWith("Undecided. The search reached its limit of 1,000 states");
    HUGE.limit(1000).explore(Property.DEADLOCK_FREE).expect("undecided");
    Catalog.scenario("snapshot-wait-free").limit(10).progress().expect("undecided");
  }

  @Test
  void theTimeLimitGivesUndecided() {
    assertThat(HUGE.limit(Duration.ofMillis(100)).explore().expect("undecided").sentence())
        .contains("its time limit of 0.1 s");
  }

  @Test
  void aWeakerConditionThatIsCutShortIsNotClaimed() {
    Exploration result =
        Catalog.scenario("fan-out-atomic")
            .script("r r r|r r r|r r r|w1 w2 w3")
            .limit(150)
            .explore();
    assertThat(result.verdict()).isEqualTo("undecided");
    assertThat(result.sentence())
        .startsWith("Not atomic.")
        .contains("Whether it is regular is undecided");
  }

  /** Run in a child JVM with a small heap. */
  static final class Hog {
    public static void main(String[] args) {
      System.out.println(HUGE.explore().sentence());
    }
  }

  @Test
  @Tag("slow")
  void aSmallHeapGivesUndecidedBeforeItRunsOut() throws IOException, InterruptedException {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                Hog.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(output).contains("Undecided. The search reached its memory limit");
    assertThat(child.waitFor()).isZero();
  }

  @Test
  void aLongSearchShowsProgressAndStopsWhenInterrupted() throws InterruptedException {
    StringBuilder shown = new StringBuilder();
    Meter.install(
        () ->
            (label, fraction) -> {
              shown.append(label);
              Thread.currentThread().interrupt();
            });
    try {
      assertThatThrownBy(HUGE::explore).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
      Meter.install(() -> (label, fraction) -> {});
    }
    assertThat(shown).startsWith("Exploring bakery: ");
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("interleave-explorer")) {
        thread.join(30_000);
        assertThat(thread.isAlive()).isFalse();
      }
    }
  }

  @Test
  void randomSearchIsSeededAndItsCounterexamplesReplay() {
    for (String name : new String[] {"mrsw-diagonal", "peterson-swapped", "lock-one", "lock-two"}) {
      Scenario scenario = Catalog.scenario(name);
      Exploration result = scenario.sample(100_000, 7).expect("violated");
      assertThat(scenario.sample(100_000, 7)).hasToString(result.toString());
      Trace found = result.counterexample().orElseThrow();
      assertThat(scenario.replay(found.schedule()).violated()).as(name).isTrue();
    }
  }

  @Test
  void randomSearchThatFindsNothingIsUndecided() {
    assertThat(HUGE.sample(50, 1).expect("undecided").runs()).isEqualTo(50);
  }

  @Test
  void aRandomRunEndsOnceItsThreadsAreStuckForGood() {
    Exploration stuck = Catalog.scenario("lock-two").sample(10, 1, Property.MUTUAL_EXCLUSION);
    assertThat(stuck.expect("undecided").runs()).isEqualTo(10);
    assertThat(stuck.states()).as("steps taken").isLessThan(10_000);
  }
}
