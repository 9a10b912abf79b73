package interleave.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.report.TextReport;
import interleave.internal.grading.rules.Answers;
import interleave.internal.grading.run.Mark;
import interleave.internal.grading.run.Marker;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A grader may use an answer as any object, and still none of its code runs in the JVM. */
class ConfinementTest {
  private static final String MARK = "interleave.test.reached";
  private static final String REACH = "System.setProperty(\"" + MARK + "\", \"yes\");";

  private Exercise spin;

  @BeforeEach
  void makeKit(@TempDir Path home) throws IOException {
    spin = Fixture.kit(home, "spin").exercise("spin");
  }

  private Result grade(String checks, String answer) throws IOException {
    Files.writeString(
        spin.grader(),
        """
        package spin;
        import static interleave.explore.Property.*; import static org.junit.jupiter.api.Assertions.*;
        import interleave.*; import interleave.check.*; import interleave.history.*;
        import java.util.*; import java.util.function.*;
        class SpinGrader extends interleave.grader.Grader {
          @org.junit.jupiter.api.Test @interleave.grader.Points(10)
          void all() { %s }
        }
        """
            .formatted(checks));
    return Marker.grade(Suite.compile(spin), new SourceFile("Spin.java", answer));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          assertEquals("a1", ask("text"));                         ~ { String text() { return "a" + 1; } }
          assertEquals(List.of(1, 2), ask("list"));                ~ { Object list() { return new LinkedList<>(List.of(1, 2)); } }
          List<Integer> l = ask("list"); var sum = new int[1]; l.stream().forEach(i -> sum[0] += i); assertEquals(3, sum[0]); ~ { Object list() { return List.of(1, 2); } }
          assertArrayEquals(new int[] {4}, this.<int[]>ask("a", 4)); ~ { int[] a(int n) { return new int[] {n}; } }
          assertEquals("P[n=1]", ask("p").toString()); assertEquals((Object) ask("p"), ask("p")); ~ { record P(int n) {} P p() { return new P(1); } }
          IntSupplier s = create(5); s.getAsInt(); assertEquals(7, s.getAsInt()); ~ implements IntSupplier { int n; Spin(int n) { this.n = n; } public int getAsInt() { return ++n; } }
          assertEquals(3, this.<IntUnaryOperator>ask("f").applyAsInt(2)); ~ { IntUnaryOperator f() { return x -> x + 1; } }
          var l = new ArrayList<Integer>(); Object a = create(); call(a, "n", l); l.add(1); assertEquals(1, (int) call(a, "n", l)); ~ { int n(List<?> l) { return l.size(); } }
          assertEquals("no", assertThrows(IllegalArgumentException.class, () -> create(-1)).getMessage()); ~ { class Mine extends IllegalArgumentException { Mine() { super("no"); } } Spin(int n) { throw new Mine(); } }
          Spec<?> s = create(); assertTrue(Consistency.LINEARIZABLE.check(History.parse("A x.get()\\nA x:0"), s).holds()); ~ implements Spec<List<Integer>> { public List<Integer> initial() { return List.of(); } public Next<List<Integer>> apply(List<Integer> s, int t, Op op) { return next(s, s.size()); } }
          holds(Scenario.object(m -> { Object a = create(); call(a, "arm"); return a; }, Specs.counter()).script("get()|get()"), LINEARIZABLE); ~ { int n = 9; void arm() { n = 0; } int get() { return n; } }
          assertEquals(List.of("own", "b"), cells(2, m -> { m.rmw("own", 0); return create(m); }).stream().map(c -> c.name()).toList()); ~ { Spin(Memory m) { m.rmw("b", true); } }
          """)
  void aGraderUsesAnAnswerAsAnyObject(String checks, String members) throws IOException {
    Result result = grade(checks, "class Spin " + members);
    assertThat(result.score()).as(TextReport.full(result)).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          static { @ } Object get() { return 0; }                                   ~ setProperty
          Spin() { @ } Object get() { return 0; }                                   ~ setProperty
          Object get() { @ return 0; }                                              ~ line 1: get() calls
          enum E { A; static { @ } } Object get() { return E.A; }                   ~ setProperty
          Object get() { return new Object() { public String toString() { @ return ""; } }; } ~ setProperty
          Object get() { while (true) {} }                                          ~ get() loops for ever (Spin.java, line 1)
          Object get() { return get(); }                                            ~ StackOverflowError
          Object get() { return new long[1 << 30]; }                                ~ allocates more memory
          Object get() { throw new OutOfMemoryError(); }                            ~ get() threw OutOfMemoryError
          Object get() { return List.of().get(1); }                                 ~ at line 1
          Object get() { return "" + (new Random().nextInt(5) == 1); }              ~ random
          """)
  void nothingReachesTheJvm(String members, String reason) throws IOException {
    String answer = "class Spin { " + members.replace("@", REACH) + " }";
    String explored =
        "holds(Scenario.object(m -> create(), Specs.counter()).script(\"get()\"), LINEARIZABLE, DEADLOCK_FREE);";
    assertThat(TextReport.full(grade("ask(\"get\").toString();", answer))).contains("0/10", reason);
    assertThat(grade(explored, answer).score()).isZero();
    assertThat(System.getProperty(MARK)).isNull();
  }

  @Test
  void theLoadedClassHasNoCodeToRun() {
    SourceFile source =
        new SourceFile("Spin.java", "public class Spin { public Spin() { " + REACH + " } }");
    Class<?> type = Answers.load(source, spin.rules());
    assertThatThrownBy(() -> type.getConstructor().newInstance())
        .hasCauseInstanceOf(NullPointerException.class);
    assertThat(System.getProperty(MARK)).isNull();
  }

  @Test
  void samplesFindWhatASearchCouldNotReach() throws IOException {
    String checks =
        "holdsOnSamples(Scenario.lock(this::create).script(among(20, \"L L\", 3, 11, 19)), 20, MUTUAL_EXCLUSION, DEADLOCK_FREE);";
    assertThat(grade(checks, Fixture.text("Spin", Fixture.RIGHT)).score()).isEqualTo(10);
    assertThat(TextReport.full(grade(checks, Fixture.text("Spin", Fixture.WRONG))))
        .contains("No mutual exclusion", "D, L and T: L L (20 threads)");
  }

  @Test
  void idleThreadsOfACrowdAreNotDrawn() throws IOException {
    String checks =
        "holds(Scenario.lock(this::create).script(among(20, \"L\", 3, 19)), MUTUAL_EXCLUSION);";
    Mark mark = grade(checks, Fixture.text("Spin", Fixture.WRONG)).marks().get(0);
    assertThat(Jsoup.parse(mark.html()).select("text.il-thread").eachText())
        .containsExactly("D", "T");
    assertThat(mark.detail()).startsWith("Spin on D and T: L (20 threads)");
  }

  @Test
  void aLongCounterexampleIsDrawnByItsLastCalls() throws IOException {
    String checks =
        "holds(Scenario.object(this::create, Specs.counter()).script(\"getAndIncrement() \".repeat(700)), LINEARIZABLE);";
    String wraps =
        "class Spin { RmwRegister<Boolean> b; int n; Spin(Memory m) { b = m.rmw(\"b\", true); } int getAndIncrement() { b.read(); b.read(); return n++ % 600; } }";
    Mark mark = grade(checks, wraps).marks().get(0);
    assertThat(mark.reason()).contains("1,202 steps", "The picture has the last calls");
    assertThat(mark.detail()).contains("599").doesNotContain("500");
    assertThat(mark.html()).contains("<svg").hasSizeLessThan(100_000);
  }

  @ParameterizedTest
  @CsvSource({
    "'for (long n = 0; taken.read() || n >= 0; n++) {}', '100,000 steps'",
    "'if (memory.me() == 1) { long[] all = new long[1 << 30]; }', allocates more memory"
  })
  void aSampleThatDoesNotEndIsNoPass(String lock, String reason) throws IOException {
    String checks =
        "holdsOnSamples(Scenario.lock(this::create).script(\"L|L\"), 1, DEADLOCK_FREE);";
    assertThat(TextReport.full(grade(checks, Fixture.text("Spin", lock)))).contains("0/10", reason);
  }
}
