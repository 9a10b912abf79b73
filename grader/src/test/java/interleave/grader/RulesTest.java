package interleave.grader;

import static interleave.grader.Fixture.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.report.TextReport;
import interleave.internal.grading.run.Marker;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Any style is fine, and only the exercise's own rules cost points. */
class RulesTest {
  private static final String GRADER =
      """
      package spin;
      import static interleave.explore.Property.*;
      class SpinGrader extends interleave.grader.Grader {
        @org.junit.jupiter.api.Test @interleave.grader.Points(10)
        void all() { var lock = interleave.Scenario.lock(this::create); %s }
      }
      """;
  private static final String TWO =
      "holds(lock.script(\"L L|L L\"), MUTUAL_EXCLUSION, DEADLOCK_FREE);";

  /** As a book has it, on one line. */
  private static final String PETERSON =
      """
      class Spin implements Lock {
        Spin(Memory memory) {}
        private boolean[] flag = new boolean[2];
        private volatile int victim;
        public void lock() { int i = ThreadID.get(); flag[i] = true; victim = i; while (flag[1 - i] && victim == i) {} }
        public void unlock() { flag[ThreadID.get()] = false; }
      }
      """;

  private Kit kit;

  @BeforeEach
  void makeKit(@TempDir Path home) throws IOException {
    kit = Fixture.kit(home, "spin");
  }

  private Result grade(String rules, String checks, SourceFile answer) throws IOException {
    Path folder = kit.folder("spin");
    Files.writeString(
        folder.resolve(Exercise.SETTINGS),
        "format = 1\nkind = build\nnotebook = 1\n" + rules.replace(';', '\n'));
    Files.writeString(folder.resolve("SpinGrader.java"), GRADER.formatted(checks));
    return Marker.grade(Suite.compile(kit.exercise("spin")), answer);
  }

  private static SourceFile file(String text) {
    return new SourceFile("Spin.java", text);
  }

  private static void assertFull(Result result) {
    assertThat(result.score()).as(TextReport.full(result)).isEqualTo(10);
  }

  private static void assertNone(Result result, String... reasons) {
    assertThat(TextReport.full(result)).contains("0/10").contains(reasons);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          while (taken.getAndSet(true)) { Thread.yield(); }            ~ ''
          while (taken.getAndSet(true)) Thread.onSpinWait();           ~ int size = 3; static int[] TABLE = {1, 2};
          tries[memory.me()] = 1; @RIGHT tries[memory.me()]--;         ~ int[] tries = new int[2];
          tries[ThreadID.get()] ^= 1; @RIGHT                           ~ static int[] tries = new int[2];
          if (memory.me() == 0) log.add(log.size()); @RIGHT            ~ List<Integer> log = new ArrayList<>();
          if (memory.me() == 1) { last = new int[] {1}; last[0]++; } @RIGHT ~ int[] last;
          if (memory.me() == 1) seen.merge("a", 1, Integer::sum); @RIGHT ~ Map<String, Integer> seen = new HashMap<>();
          mine.get()[0] = 1; @RIGHT                                    ~ ThreadLocal<int[]> mine = ThreadLocal.withInitial(() -> new int[1]);
          new Helper(taken).take();                                    ~ record Helper(RmwRegister<Boolean> bit) { void take() { while (bit.getAndSet(true)) {} } }
          switch (Way.IN) { case IN -> { @RIGHT } default -> {} }      ~ enum Way { IN, OUT }
          System.out.println("in " + this.hashCode()); @RIGHT          ~ static void unused() { System.exit(1); }
          while (taken.getAndSet(true)) LockSupport.parkNanos(0); if (false) throw new EmptyException(); ~ ''
          """)
  void ordinaryJavaCostsNothing(String lock, String members) throws IOException {
    SourceFile answer = Fixture.answer("Spin", lock.replace("@RIGHT", RIGHT), members);
    String alone = "holds(lock.script(\"L L|-\"), stepsAtMost(\"lock\", 1));";
    assertFull(
        grade("cells = rmw;only = bits", TWO + (lock.contains("park") ? "" : alone), answer));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          plain = 1;                 ~ int plain;                      ~ line 5: This changes plain, which is no cell, and threads A and B share it
          plain++;                   ~ static volatile int plain;      ~ line 5: This changes plain
          slots[memory.me()] = slots[1 - memory.me()] + 1; ~ int[] slots = new int[2]; ~ line 5: This changes slots
          log.add(1);                ~ List<Integer> log = new ArrayList<>(); ~ line 5: This changes log
          if (memory.me() == 0) table[1] = 1; else table.clone(); ~ int[] table = new int[2]; ~ line 5: This changes table
          count.incrementAndGet();   ~ AtomicInteger count = new AtomicInteger(); ~ line 5: This reads and writes count in one step
          synchronized (this) {}     ~ ''                              ~ line 5: This uses this as a lock
          synchronized (taken) {}    ~ ''                              ~ as a lock
          synchronized (memory) {}   ~ ''                              ~ as a lock
          synchronized (Spin.class) {} ~ ''                            ~ as a lock
          synchronized ("x") {}      ~ ''                              ~ as a lock
          other.lock(); other.unlock(); ~ ReentrantLock other = new ReentrantLock(); ~ line 5: This uses other as a lock
          memory.rmw("late", true);  ~ ''                              ~ line 5: late is made during a call
          memory.lock("l");          ~ ''                              ~ line 5: l is a lock from the memory
          memory.atomic("a", false); ~ ''                              ~ line 5: The cell a is atomic. This exercise allows only rmw bits.
          memory.rmw("n", 0);        ~ ''                              ~ can hold more than two values
          new Peterson(memory);      ~ ''                              ~ Line 5 uses interleave.locks.Peterson. Work out the answer without
          Function<Memory, Lock> f = Filter::new; ~ ''                 ~ Line 5 uses interleave.locks.Filter
          Catalog.scenario("filter"); ~ ''                             ~ Line 5 uses interleave.Catalog
          interleave.internal.Names.thread(0); ~ ''                    ~ Line 5 uses interleave.internal.Names
          memory.cell("n", 0).flickering(List.of(0, 1)); ~ ''          ~ Line 5 uses Cell.flickering
          new File("x").exists();    ~ ''                              ~ line 5: A's lock() makes a
          new Thread(() -> {}).start(); ~ ''                           ~ line 5
          getClass().getDeclaredFields(); ~ ''                         ~ getDeclaredFields
          System.exit(0);            ~ ''                              ~ System.exit
          f();                       ~ native void f();                ~ the native method f
          """)
  void aBreachIsNamedWithItsLine(String code, String members, String reason) throws IOException {
    assertNone(
        grade("cells = rmw;only = bits", TWO, Fixture.answer("Spin", code + RIGHT, members)),
        reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          List<List<Integer>> own = List.of(new ArrayList<>(), new LinkedList<>());   ~ own.get(i).add(1); own.get(i).clear();
          ThreadLocal<Map<Integer, Integer>> own = ThreadLocal.withInitial(HashMap::new); ~ own.get().put(1, 1); own.get().remove(1);
          """)
  void aThreadsOwnCollectionDoesNotMakeItsRoundsDiffer(String member, String code)
      throws IOException {
    String text =
        PETERSON
            .replace("flag[i] = true;", code + "flag[i] = true;")
            .replace("Spin(Memory", member + " Spin(Memory");
    assertFull(
        grade(
            "cells = variables;states = 5000",
            "holds(lock.script(\"L|L\"), STARVATION_FREE);",
            file(text)));
  }

  @Test
  void aKeptIteratorStillNoticesAChange() throws IOException {
    String members = "List<Integer> own = new ArrayList<>(List.of(1, 2)); Iterator<Integer> kept;";
    String code = "if (kept == null) { kept = own.iterator(); own.add(3); } else { kept.next(); }";
    assertNone(
        grade(
            "cells = rmw",
            "holds(lock.script(\"L L\"), DEADLOCK_FREE);",
            Fixture.answer("Spin", code, members)),
        "ConcurrentModificationException");
  }

  @Test
  void aValueInACellMayNotBeChanged() throws IOException {
    String code = "box.write(new int[1]); box.read()[0] = 1;" + RIGHT;
    String members =
        "Register<int[]> box; Spin with(Memory m) { box = m.atomic(\"box\", new int[1]); return this; }";
    String text =
        Fixture.answer("Spin", code, members)
            .text()
            .replace("this.memory = memory;", "this.memory = memory; with(memory);");
    assertNone(
        grade("cells = rmw atomic", TWO, file(text)),
        "line 5: This changes int[] after other threads can reach it");
  }

  @Test
  void ordinaryVariablesAreRegistersWhereTheExerciseSaysSo() throws IOException {
    assertFull(grade("cells = atomic variables;only = bits", TWO, file(PETERSON)));
    assertNone(grade("cells = atomic", TWO, file(PETERSON)), "which is no cell");
    assertNone(
        grade("cells = variables;only = single-writer", TWO, file(PETERSON)),
        "line 5: This lets threads A and B write victim. This exercise allows only single-writer atomic registers");
    String wide = PETERSON.replace("victim = i;", "victim = i + 1;").replace("== i", "== i + 1");
    assertFull(grade("cells = variables", TWO, file(wide)));
    assertNone(
        grade("cells = variables;only = bits", TWO, file(wide)),
        "line 5: This gives victim a third value");
    assertNone(
        grade(
            "cells = variables",
            TWO,
            file(PETERSON.replace("flag[i] = true; victim = i;", "victim = i; flag[i] = true;"))),
        "No mutual exclusion");
  }

  @Test
  void aSecondReaderIsFound() throws IOException {
    String members = "int news;";
    SourceFile answer =
        Fixture.answer(
            "Spin", "if (memory.me() == 0) news = 1; else if (news > 1) return;" + RIGHT, members);
    String rules = "cells = variables rmw;only = single-reader";
    String text =
        answer
            .text()
            .replace("memory.rmw(\"taken\", false)", "null")
            .replace(RIGHT, "")
            .replace("taken.write(false);", "");
    assertFull(grade(rules, "holds(lock.script(\"L|L\"), DEADLOCK_FREE);", file(text)));
    assertNone(
        grade(rules, "holds(lock.script(\"L|L|L\"), DEADLOCK_FREE);", file(text)),
        "lets threads B and C read news");
  }

  @Test
  void atomicsAndLocksNeedTheirOwnWords() throws IOException {
    String body = "class Spin implements Lock { Spin(Memory m) {} %s }";
    SourceFile atomic =
        file(
            body.formatted(
                "AtomicBoolean b = new AtomicBoolean(); public void lock() { while (b.getAndSet(true)) {} } public void unlock() { b.set(false); }"));
    SourceFile locked =
        file(
            body.formatted(
                "ReentrantLock l = new ReentrantLock(); public void lock() { l.lock(); } public void unlock() { l.unlock(); }"));
    assertFull(grade("cells = variables rmw", TWO, atomic));
    assertNone(grade("cells = variables lock", TWO, atomic), "reads and writes b in one step");
    assertFull(grade("cells = variables lock", TWO, locked));
    assertNone(grade("cells = variables rmw", TWO, locked), "uses l as a lock");
  }

  @Test
  void aLoneThreadPaysForVariablesThatOthersWouldShare() throws IOException {
    String alone = "holds(lock.script(\"L|-\"), stepsAtMost(\"lock\", %d));";
    assertFull(grade("cells = variables", alone.formatted(3), file(PETERSON)));
    assertNone(grade("cells = variables", alone.formatted(2), file(PETERSON)), "steps");
  }

  @Test
  void anAnswerWithNoMemoryBuildsWithVariables() throws IOException {
    String checks =
        TWO.replace("lock.script", "interleave.Scenario.lock(memory -> create()).script");
    assertFull(grade("", checks, file(PETERSON.replace("Memory memory", ""))));
  }

  @Test
  void anExerciseCanAllowMoreOfTheLibrary() throws IOException {
    String text =
        "class Spin implements Lock { Lock l; Spin(Memory m) { l = new Peterson(m); } public void lock() { l.lock(); } public void unlock() { l.unlock(); } }";
    assertFull(grade("cells = atomic;allow = interleave.locks.Peterson", TWO, file(text)));
  }

  @Test
  void variablesHaveNoRange() {
    assertThatThrownBy(() -> grade("cells = variables;only = bounded", TWO, file(PETERSON)))
        .isInstanceOf(GradingException.class)
        .hasMessageContaining("does not go with bounded");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          ''                                                   ~ Spin
          package hw1;                                         ~ Spin
          /* package a; */ package interleave.homework;        ~ Spin
          import java.util.concurrent.locks.*;                 ~ Spin
          import java.util.List; public class Helper {} public ~ Spin
          public                                               ~ MyLock
          ''                                                   ~ MyLock
          class ThreadID { static int next; static ThreadLocal<Integer> id = ThreadLocal.withInitial(ThreadID::take); static synchronized int take() { return next++; } static int get() { return id.get(); } } ~ Spin
          """)
  void aFileMayStartAsACellDoes(String start, String name) throws IOException {
    assertFull(grade("cells = variables", TWO, file(start + " " + PETERSON.replace("Spin", name))));
  }

  @Test
  void anErrorQuotesTheLineAsItWasWritten() throws IOException {
    assertThat(grade("", TWO, file("class Spin { Foo f; }")).problem())
        .contains("Spin.java, line 1: cannot find symbol")
        .endsWith("\n    class Spin { Foo f; }");
  }

  @Test
  void anAnswerCannotTakeTheNameOfALibraryClass() throws IOException {
    String code = "package interleave.memory; class Spin {} class Strength {}";
    assertNone(grade("", TWO, file(code)), "Strength takes the place of one of the library's");
  }
}
