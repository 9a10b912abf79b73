package interleave.internal.grading.mutation;

import static interleave.internal.grading.mutation.Operator.COMPARE_BOXES;
import static interleave.internal.grading.mutation.Operator.DROP_ACCESS;
import static interleave.internal.grading.mutation.Operator.DROP_CONDITION;
import static interleave.internal.grading.mutation.Operator.FLIP_CONDITION;
import static interleave.internal.grading.mutation.Operator.RETURN_EARLY;
import static interleave.internal.grading.mutation.Operator.SHIFT_BOUND;
import static interleave.internal.grading.mutation.Operator.SWAP_ACCESSES;
import static interleave.internal.grading.mutation.Operator.VALUE_FOR_STAMP;
import static interleave.internal.grading.mutation.Operator.WRAP_COUNTER;
import static org.assertj.core.api.Assertions.assertThat;

import interleave.internal.grading.exercise.SourceFile;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class MutatorTest {
  private static SourceFile solution(String members) {
    return new SourceFile(
        "S.java",
        """
        import interleave.memory.*;
        import interleave.registers.Stamped;
        public class S {
          private final Memory memory;
          private final Register<Integer> x, y;
          private final boolean[] flag = new boolean[2];
          private volatile int turn;
          public S(Memory memory, int capacity) {
            this.memory = memory;
            x = memory.atomic("x", start());
            y = memory.atomic("y", 0);
          }
          private static int start() { return 41; }
          %s
        }
        """
            .formatted(members));
  }

  private static List<Mutant> mutants(String members) {
    return new Mutator(solution(members)).mutants(Map.of());
  }

  /** The changes of one operator that compile, without the file's and the method's name. */
  private static List<String> changes(Operator operator, List<Mutant> mutants) {
    return mutants.stream()
        .filter(mutant -> mutant.operator() == operator)
        .map(mutant -> mutant.name().replaceFirst(".*?: ", ""))
        .toList();
  }

  private static String text(List<Mutant> mutants, String change) {
    Mutant found =
        mutants.stream().filter(m -> m.name().endsWith(change)).findFirst().orElseThrow();
    return found.source().text().replaceAll("\\s+", " ");
  }

  @Test
  void changesALockMadeOfCells() {
    List<Mutant> mutants =
        mutants("void f() { x.write(7); memory.await(() -> x.read() == 7 || y.read() < 7); }");
    String wait = "memory.await(() -> x.read() == 7 || y.read() < 7)";
    assertThat(changes(FLIP_CONDITION, mutants))
        .containsExactly(
            wait + "; => memory.await(() -> !(x.read() == 7 || y.read() < 7));",
            wait + "; => memory.await(() -> x.read() == 7 && y.read() < 7);");
    assertThat(changes(DROP_CONDITION, mutants))
        .containsExactly(
            wait + " => at most once",
            wait + "; => memory.await(() -> x.read() == 7);",
            wait + "; => memory.await(() -> y.read() < 7);");
    assertThat(changes(SWAP_ACCESSES, mutants))
        .containsExactly(
            "x.write(7); => after " + wait + ";",
            wait + "; => memory.await(() -> y.read() < 7 || x.read() == 7);");
    assertThat(changes(DROP_ACCESS, mutants))
        .containsExactly("x.write(7); => nothing", wait + "; => nothing");
    assertThat(mutants).allMatch(mutant -> mutant.line() == 14);
  }

  @Test
  void changesALockInTheBooksStyle() {
    List<Mutant> mutants =
        mutants(
            """
            private final ThreadLocal<Integer> mine = ThreadLocal.withInitial(() -> 0);
            void f(int i) {
              flag[i] = true;
              mine.set(i);
              turn = i;
              while (flag[i] && turn == i) { Thread.yield(); }
            }
            """);
    String loop = "while (flag[i] && turn == i)";
    assertThat(changes(SWAP_ACCESSES, mutants))
        .containsExactly(
            "flag[i] = true; => after turn = i;",
            "turn = i; => after " + loop + " {...}",
            loop + " => while (turn == i && flag[i])");
    assertThat(changes(DROP_ACCESS, mutants))
        .containsExactly(
            "flag[i] = true; => nothing", "mine.set(i); => nothing", "turn = i; => nothing");
    assertThat(changes(DROP_CONDITION, mutants))
        .contains(
            loop + " {...} => at most once",
            loop + " {...} => nothing",
            loop + " => while (flag[i])");
    assertThat(changes(FLIP_CONDITION, mutants)).contains("flag[i] = true; => flag[i] = false;");
  }

  @Test
  void swapsReadsInADeclarationAndBeforeATest() {
    List<Mutant> mutants =
        mutants(
            "int f() { int a = x.read(), b = y.read(); x.write(a); if (y.read() == b) { return a; } return b; }");
    assertThat(text(mutants, "b = y.read(), a = x.read()"))
        .contains("int b = y.read(), a = x.read();");
    assertThat(text(mutants, "after y.read() == b"))
        .contains("var early = y.read() == b; x.write(a); if (early) {");
    assertThat(changes(DROP_CONDITION, mutants))
        .containsExactly("if (y.read() == b) => if (true)", "if (y.read() == b) => if (false)");
  }

  @Test
  void shiftsAndReversesALoop() {
    List<Mutant> mutants = mutants("void f(int n) { for (int i = 0; i < n; i++) x.write(i); }");
    String head = "for (int i = 0; i < n; i++) => ";
    assertThat(changes(SHIFT_BOUND, mutants))
        .containsExactlyInAnyOrder(
            head + "for (int i = 1; i < n; i++)",
            head + "for (int i = 0; i <= n; i++)",
            head + "for (int i = 0; i < n - 1; i++)");
    assertThat(changes(SWAP_ACCESSES, mutants))
        .containsExactly(head + "for (int i = n - 1; i >= 0; i--)");
  }

  @Test
  void comparesValuesForStamps() {
    List<Mutant> mutants =
        mutants(
            """
            record R(long stamp, int value) {}
            static class C { long version; int item; }
            boolean f(R a, R b) { return a.stamp() < b.stamp(); }
            boolean g(C a, C b) { return a.version == b.version; }
            boolean h(R a, R b) { return a.equals(b); }
            Object k(Stamped<Integer> a) { return Stamped.max(a, a); }
            """);
    assertThat(changes(VALUE_FOR_STAMP, mutants))
        .containsExactly(
            "return a.stamp() < b.stamp(); => return a.value() < b.value();",
            "return a.version == b.version; => return a.item == b.item;",
            "return a.equals(b); => return java.util.Objects.equals(a.value(), b.value());",
            "Stamped.max(a, a) => the greater value");
  }

  @Test
  void comparesBoxes() {
    List<Mutant> mutants =
        mutants(
            """
            boolean f() { int a = x.read(); return a == y.read(); }
            boolean g(Integer a) { return a.equals(y.read()); }
            """);
    assertThat(changes(COMPARE_BOXES, mutants))
        .containsExactly(
            "return a == y.read(); => return Integer.valueOf(a) == Integer.valueOf(y.read());",
            "return a.equals(y.read()); => return (Integer.valueOf(a) == Integer.valueOf(y.read()));");
  }

  @Test
  void wrapsCountersButNotSizes() {
    List<Mutant> mutants =
        mutants("int f() { x.write(x.read() + 1); y.write(memory.threads() + 1); return turn++; }");
    assertThat(changes(WRAP_COUNTER, mutants))
        .containsExactly(
            "x.write(x.read() + 1); => x.write((x.read() + 1) % 5);",
            "x.write(x.read() + 1); => x.write((x.read() + 1) % 64);",
            "return turn++; => return (((turn = (turn + 1) % 5) + 4) % 5);",
            "return turn++; => return (((turn = (turn + 1) % 64) + 63) % 64);");
  }

  @Test
  void returnsEarlyAtTheSizesInUseAndAtFixedOnes() {
    List<Mutant> mutants =
        new Mutator(solution("int f() { return x.read(); }"))
            .mutants(Map.of("memory.threads()", Set.of(1, 2), "capacity", Set.of(5)));
    assertThat(changes(RETURN_EARLY, mutants))
        .containsExactly(
            "start => if (memory.threads() == 2) return 0;",
            "start => if (memory.threads() >= 10) return 0;",
            "start => if (capacity == 3) return 0;",
            "start => if (capacity == 5) return 0;",
            "start => if (capacity >= 10) return 0;",
            "start => if (capacity >= 200) return 0;");
    assertThat(text(mutants, "(capacity == 5) return 0;"))
        .contains("sizeOfMutant = capacity;", "int f() { if (sizeOfMutant == 5) return 0;");
  }

  @Test
  void leavesOutSetUpAndChangesThatMakeNoNewProgram() {
    List<Mutant> mutants =
        mutants("void f() { x.write(0); x.write(0); int a = y.read(); x.write(a); }");
    assertThat(mutants).allMatch(mutant -> mutant.name().startsWith("S.java f: "));
    assertThat(changes(DROP_ACCESS, mutants))
        .containsExactly("x.write(0); => nothing", "x.write(a); => nothing");
    assertThat(changes(SWAP_ACCESSES, mutants))
        .containsExactly("x.write(0); => after int a = y.read();");
    assertThat(changes(SHIFT_BOUND, mutants))
        .containsExactly("x.write(0); => x.write(1);", "x.write(0); => x.write(1); (2)");
  }

  @Test
  void knowsTheTypesOfASolutionWithoutImports() {
    String text =
        "package p; class Other { final Register<Integer> x = null;"
            + " void f() { x.read(); x.write(0); } }";
    assertThat(
            changes(SWAP_ACCESSES, new Mutator(new SourceFile("S.java", text)).mutants(Map.of())))
        .containsExactly("x.read(); => after x.write(0);");
  }

  @Test
  void namesSurviveReformatting() {
    Function<String, List<String>> keys =
        members ->
            new Mutator(solution(members)).candidates(Map.of()).stream().map(Mutant::key).toList();
    assertThat(
            keys.apply("\n\nvoid f() {\n  if (turn>0) // Why.\n  { x\n.write( /* how */ 1); }\n}"))
        .isNotEmpty()
        .isEqualTo(keys.apply("void f() { if (turn > 0) { x.write(1); } }"));
  }
}
