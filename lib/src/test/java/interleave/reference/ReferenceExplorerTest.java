package interleave.reference;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.Scenario;
import interleave.explore.Exploration;
import interleave.explore.Trace;
import interleave.reference.Program.Kind;
import interleave.reference.ReferenceExplorer.Answer;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * The explorer and the reference agree on verdicts and on the length of a shortest counterexample.
 * For a longer fuzz, raise the system properties {@code fuzz.programs}, {@code fuzz.runs} and
 * {@code fuzz.attempts}.
 */
@Tag("slow")
class ReferenceExplorerTest {
  private static final int PROGRAMS = Integer.getInteger("fuzz.programs", 80);
  private static final int MAX_RUNS = Integer.getInteger("fuzz.runs", 400);
  private static final int ATTEMPTS = Integer.getInteger("fuzz.attempts", 2);

  private final ExecutorService pool = Executors.newCachedThreadPool();

  @AfterEach
  void stopThreads() {
    pool.shutdownNow();
  }

  @Test
  void registers() {
    compare(Kind.REGISTER, "atomic", "regular", "safe", "broken", "deadlock");
  }

  @Test
  void locks() {
    compare(Kind.LOCK, "correct", "no-exclusion", "deadlock");
  }

  @Test
  void countersOnReadModifyWriteCells() {
    compare(Kind.COUNTER, "linearizable", "broken", "deadlock");
  }

  private void compare(Kind kind, String... verdicts) {
    Map<String, Integer> seen = new TreeMap<>();
    for (long seed = 0; seed < PROGRAMS; seed++) {
      Program program = Programs.random(kind, seed);
      Optional<Answer> expected = ReferenceExplorer.explore(program, ATTEMPTS, MAX_RUNS, pool);
      if (expected.isPresent()) {
        check(seed, program, expected.get());
        seen.merge(expected.get().verdict(), 1, Integer::sum);
      }
    }
    System.out.println(kind + " programs compared: " + seen);
    assertThat(seen).containsOnlyKeys(verdicts);
    assertThat(seen.values()).as("programs per verdict").allMatch(count -> count >= 2);
  }

  private static void check(long seed, Program program, Answer expected) {
    Scenario scenario = program.scenario();
    Exploration found = scenario.explore();
    int steps = found.counterexample().map(t -> t.cycleStart().orElse(t.steps().size())).orElse(-1);
    assertThat(new Answer(found.verdict(), steps))
        .as("seed %d: %s%n%s", seed, program, found)
        .isEqualTo(expected);
    if (found.counterexample().isPresent()) {
      Trace trace = found.counterexample().get();
      Trace replayed = scenario.replay(trace.schedule().toString());
      assertThat(replayed.violated()).as("seed %d replays: %s", seed, trace).isTrue();
      assertThat(replayed.sentence()).as("seed %d replays", seed).isEqualTo(trace.sentence());
    }
  }
}
