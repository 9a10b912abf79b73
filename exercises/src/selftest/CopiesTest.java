package selftest;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.Catalog;
import interleave.Scenario;
import interleave.check.Specs;
import interleave.explore.Property;
import interleave.explore.Trace;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.exercise.Starter;
import interleave.internal.grading.run.LazyMarker;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Suite;
import interleave.pitfalls.RacyCounter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    Suite suite = Suite.compile(exercise);
    SourceFile stub = exercise.stub();
    // Any lock can be pasted over a stub that is one, whatever other methods that has.
    List<String> methods =
        stub.text().contains("implements Lock")
            ? List.of(" lock(", " unlock(")
            : Pattern.compile("public \\S+( \\w+\\()")
                .matcher(stub.text())
                .results()
                .map(found -> found.group(1))
                .toList();
    for (String type : Readings.classes()) {
      boolean isUnwritten = type.contains("UnsupportedOperationException(\"Write");
      // That stub is a right lock for two, a variable each, which is all that this first row asks.
      boolean isExcused = exercise.name().equals("repair-bakery") && type.contains("FewestFences");
      if (!isUnwritten && !isExcused && methods.stream().allMatch(type::contains)) {
        assertThat(score(suite, pasted(type, exercise))).as(type).isZero();
      }
    }
  }

  /** If a paste could not even be run, the test above would show nothing. */
  @ParameterizedTest
  @CsvSource({"dekker, ''", "l-exclusion, ', int room'", "repair-ring-queue, ''"})
  void aRightClassEarnsPointsWhenItIsPasted(String name, String dropped) {
    Exercise exercise = Kit.find().exercise(name);
    String plain =
        Starter.withoutHeader(SourceFile.read(exercise.solution()))
            .replaceAll("public |@Override| implements \\S+", "")
            .replace(dropped, "")
            .replace(exercise.answerClass(), "Mine");
    Suite suite = Suite.compile(exercise);
    assertThat(score(suite, pasted(plain, exercise))).isEqualTo(Result.zero(suite, "").max());
  }

  private static int score(Suite suite, SourceFile answer) {
    try {
      return new LazyMarker(suite, answer).score();
    } catch (Rejected e) {
      return 0;
    }
  }

  /**
   * The class under the stub's name, with the stub's interface. A constructor that takes only a
   * memory, or only the number of threads, gets the parameters of a stub that begins so. A class
   * with none gets the stub's.
   */
  private static SourceFile pasted(String type, Exercise exercise) {
    String name = exercise.answerClass();
    String text = type.replaceAll("\\b" + first("class (\\w+)", type) + "\\b", name);
    for (SourceFile stub : exercise.stubs()) {
      Matcher constructor =
          Pattern.compile("(" + name + "\\((?:Memory memory|int n))[^)]*\\)").matcher(stub.text());
      if (constructor.find()) {
        text = text.replace(constructor.group(1) + ")", constructor.group());
      }
    }
    String own = "(?s).*\\b" + name + "\\([^)]*\\) \\{.*";
    Matcher wanted = Pattern.compile(name + "\\([^)]*\\) \\{").matcher(exercise.stub().text());
    if (!text.matches(own) && wanted.find()) {
      text = text.replaceFirst("\\{\n", "{\n  " + wanted.group() + "}\n");
    }
    String head = first("(class " + name + "[^{]*)", exercise.stub().text());
    text =
        text.replaceFirst("class " + name + " (?=\\{)", head)
            .replaceAll("(?m)^  (?=(synchronized )?\\w+ (lock|unlock|enq|deq)\\()", "  public ");
    if (head.contains("FifoQueue<Integer>")) {
      text = text.replace("enq(int ", "enq(Integer ").replace("int deq(", "Integer deq(");
    }
    return new SourceFile(exercise.answerName(), IMPORTS + text + helpers(type));
  }

  /** The classes of the readings that this one makes or extends. Of two with a name, the first. */
  private static String helpers(String type) {
    Map<String, String> helpers = new TreeMap<>();
    for (String other : Readings.classes()) {
      String name = first("class (\\w+)", other);
      if (type.contains("new " + name + "(") || type.contains("extends " + name + " ")) {
        helpers.putIfAbsent(name, "\n" + other.replaceFirst("^public ", ""));
      }
    }
    helpers.remove(first("class (\\w+)", type));
    return String.join("", helpers.values());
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
      assertThat(graded.score(method -> copy)).as("%s with %s", name, copy).isZero();
    }
  }
}
