package selftest;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.Catalog;
import interleave.Scenario;
import interleave.check.Specs;
import interleave.explore.Property;
import interleave.explore.Trace;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.run.Marker;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Suite;
import interleave.pitfalls.RacyCounter;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that the course shows, and nothing that verify prints, earns a point when pasted. */
class CopiesTest {
  private static final String IMPORTS =
      """
      import interleave.check.*;
      import interleave.memory.*;
      import interleave.queues.*;
      import interleave.registers.Stamped;
      import interleave.snapshots.*;
      import java.util.*;
      import java.util.function.*;
      import java.util.stream.*;
      """;

  private static final List<String> SHOWN =
      Stream.concat(
              Readings.schedules().stream(),
              Catalog.names().stream()
                  .map(Catalog::entry)
                  .filter(entry -> !entry.claimMetBy(entry.taught()))
                  .flatMap(entry -> entry.scenario().explore().counterexample().stream())
                  .map(run -> run.schedule().toString()))
          .distinct()
          .toList();

  @Test
  void theReadingsAreFound() {
    assertThat(Readings.schedules()).contains("A A B B C C B B B B B B");
    assertThat(Readings.histories()).anyMatch(history -> history.contains("B p.enq(4)"));
    assertThat(Readings.classes()).anyMatch(type -> type.startsWith("class MyFilter"));
  }

  /**
   * For each exercise, what its lesson explores, and what verify does for a name in the catalogue.
   */
  static Stream<Map.Entry<String, List<Scenario>>> schedules() {
    Scenario swapped = Catalog.scenario("peterson-swapped");
    Scenario counter = Scenario.object(RacyCounter::new, Specs.counter());
    Scenario filter = Catalog.scenario("filter");
    Scenario unary = Catalog.scenario("unary-atomic-bits");
    Scenario unstamped = Catalog.scenario("snapshot-unstamped");
    return Stream.of(
        Map.entry(
            "break-peterson-swapped", List.of(swapped, swapped.script("L L|L L"), swapped.tso())),
        Map.entry("lose-updates", List.of(counter.script("inc()|inc() inc() get()"))),
        Map.entry("overtake-filter", List.of(filter, filter.script("L|L L L|L L L"))),
        Map.entry("invert-unary", List.of(unary.script("r|r|w1 w3 w2"))),
        Map.entry(
            "aba-schedule",
            List.of(
                unstamped.script("u1 u0|u1 u0|s"),
                unstamped.script("u1 u0 u1 u0 u1|u1 u0 u1 u0 u1|s"))));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("schedules")
  void noScheduleEarnsAPoint(Map.Entry<String, List<Scenario>> exercise) {
    Stream<String> printed =
        exercise.getValue().stream().flatMap(CopiesTest::runs).map(r -> r.schedule().toString());
    assertNothingEarned(exercise.getKey(), Stream.concat(SHOWN.stream(), printed));
  }

  @Test
  void theExplorersOwnOvertakingEarnsNoPoint() {
    Scenario filter = Catalog.scenario("filter").script("L|L L L|L L L");
    Trace run = filter.explore(Property.FIRST_COME_FIRST_SERVED).counterexample().orElseThrow();
    assertNothingEarned("overtake-filter", Stream.of(run.schedule().toString()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"quiescent-only", "sequential-does-not-compose"})
  void noHistoryEarnsAPoint(String name) {
    assertNothingEarned(name, Readings.histories().stream());
  }

  /** The warm-up first-fix is left out: its answer is the library's LockedCounter. */
  static Stream<Exercise> constructions() {
    return Kit.find().exercises().stream()
        .filter(exercise -> List.of("build", "repair").contains(exercise.kind()))
        .filter(exercise -> !exercise.name().equals("first-fix"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("constructions")
  void noClassEarnsAPoint(Exercise exercise) {
    SourceFile stub = exercise.stub();
    Suite suite = Suite.compile(exercise);
    List<String> methods =
        Pattern.compile("public \\S+( \\w+\\()")
            .matcher(stub.text())
            .results()
            .map(found -> found.group(1))
            .toList();
    for (String type : Readings.classes()) {
      if (methods.stream().allMatch(type::contains)) {
        assertThat(Marker.grade(suite, pasted(type, stub)).score()).as(type).isZero();
      }
    }
  }

  /** The class under the stub's name. A constructor that takes only a memory gets the stub's. */
  private static SourceFile pasted(String type, SourceFile stub) {
    String name = stub.className();
    String renamed = type.replaceAll("\\b" + first("class (\\w+)", type) + "\\b", name);
    String constructor = first("public (" + name + "\\([^)]*\\))", stub.text());
    return new SourceFile(
        stub.name(), IMPORTS + renamed.replace(name + "(Memory memory)", constructor));
  }

  private static String first(String regex, String text) {
    Matcher matcher = Pattern.compile(regex).matcher(text);
    assertThat(matcher.find()).as("%s in %s", regex, text).isTrue();
    return matcher.group(1);
  }

  /** What verify prints with --outcomes. */
  private static Stream<Trace> runs(Scenario scenario) {
    return Stream.concat(
        scenario.explore().counterexample().stream(), scenario.outcomes().runs().values().stream());
  }

  private static void assertNothingEarned(String name, Stream<String> copies) {
    Graded graded = Graded.named(name);
    for (String copy : copies.distinct().toList()) {
      Result result = graded.grade(method -> copy);
      assertThat(result.problem()).isEmpty();
      assertThat(result.score()).as("%s with %s", name, copy).isZero();
    }
  }
}
