package interleave.internal.grading.run;

import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.rules.Answers;
import interleave.internal.grading.run.Suite.Item;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.discovery.MethodSelector;

/** Tells one fact about what {@link Marker} would give, and runs only the tests that decide it. */
public final class LazyMarker {
  private final Suite suite;
  private final Answer answer;
  private final List<Class<?>> graders;
  private final Map<String, Boolean> passed = new HashMap<>();

  /** Throws {@link Rejected} if the answer does not compile or breaks the rules. */
  public LazyMarker(Suite suite, SourceFile source) {
    this.suite = suite;
    this.answer = new Answer(Answers.load(source, suite.rules()), suite.rules());
    this.graders = suite.load();
  }

  /** A test is not run once another that it needs has failed. */
  public int score() {
    return suite.items().stream()
        .filter(item -> item.needs().stream().allMatch(this::passes) && passes(item.method()))
        .mapToInt(Item::points)
        .sum();
  }

  /** Whether a test with points refutes it. The first refutation is drawn, as for a student. */
  public boolean isRefuted() {
    return suite.items().stream().anyMatch(item -> item.points() > 0 && mark(item, true).refuted());
  }

  private boolean passes(String method) {
    return passed.computeIfAbsent(
        method,
        name ->
            suite.items().stream()
                .anyMatch(item -> item.method().equals(name) && mark(item, false).passed()));
  }

  private Mark mark(Item item, boolean drawn) {
    Outcomes outcomes = new Outcomes(suite, !drawn);
    Marker.run(graders.stream().flatMap(type -> select(type, item)).toList(), answer, outcomes);
    return outcomes.own(item);
  }

  private static Stream<MethodSelector> select(Class<?> grader, Item item) {
    return Stream.of(grader.getDeclaredMethods())
        .filter(method -> method.getName().equals(item.method()))
        .filter(method -> grader.getName().equals(item.className()))
        .map(method -> DiscoverySelectors.selectMethod(grader, method));
  }
}
