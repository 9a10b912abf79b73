package interleave.grader;

import static interleave.grader.Fixture.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.internal.grading.exercise.Bytecode;
import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.exercise.Rules;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.rules.Answers;
import interleave.internal.grading.rules.Census;
import interleave.internal.grading.rules.RuledMemory;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** What is refused here is only compiled and read, never run. */
class RulesTest {
  private static final Rules RULES = new Rules(List.of("rmw"), List.of("bits"), List.of(), 1000);

  private static Class<?> load(SourceFile source) {
    return Answers.load(Answers.compile(source), RULES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          synchronized (this) {}                              ~ Line 5 uses synchronized
          new java.util.concurrent.atomic.AtomicInteger();    ~ Take cells, locks and locals from
          new ThreadLocal<>();                                ~ java.lang.ThreadLocal
          new java.io.File("x").exists();                     ~ java.io.File
          try { new java.io.PrintStream("x"); } catch (Exception e) {} ~ new PrintStream
          java.nio.file.Path.of("x");                         ~ java.nio.file.Path
          new java.net.Socket();                              ~ java.net.Socket
          new ProcessBuilder();                               ~ java.lang.ProcessBuilder
          Runtime.getRuntime();                               ~ java.lang.Runtime
          new Thread(() -> {});                               ~ java.lang.Thread
          List.of(1).parallelStream();                        ~ List.parallelStream
          IntStream.of(1).parallel();                         ~ IntStream.parallel
          getClass().getDeclaredFields();                     ~ Class.getDeclaredFields
          java.lang.invoke.MethodHandles.lookup();            ~ java.lang.invoke.MethodHandles
          System.exit(0);                                     ~ System.exit
          IntConsumer quit = System::exit;                    ~ System.exit
          System.setOut(System.err);                          ~ System.setOut
          Object out = java.io.FileDescriptor.out;            ~ java.io.FileDescriptor
          Integer.getInteger("x");                            ~ Integer.getInteger
          Math.random();                                      ~ the same on every run
          System.nanoTime();                                  ~ the same on every run
          Collections.shuffle(new ArrayList<>());             ~ the same on every run
          int h = new Object().hashCode();                    ~ Hashes can differ
          int h = Objects.hash(this);                         ~ Hashes can differ
          notifyAll();                                        ~ notifyAll
          new interleave.locks.Peterson(memory);              ~ without this part of the library
          interleave.internal.Names.thread(0);                ~ interleave.internal.Names
          Object type = interleave.Scenario.class;            ~ interleave.Scenario
          memory.cell("n", 0).flickering(List.of(0, 1));      ~ Cell.flickering
          memory.lock("l");                                   ~ allows only rmw bits
          Function<String, Lock> f = memory::lock;            ~ Memory.lock
          memory.array("a", 2, 0);                            ~ Memory.array
          """)
  void refusesCode(String code, String reason) {
    assertThatThrownBy(() -> load(Fixture.answer("Spin", code, "")))
        .isInstanceOf(Rejected.class)
        .hasMessageStartingWith("It breaks the rules.")
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          volatile int x;                                             ~ x of Spin is volatile
          static int x;                                               ~ static and not final
          synchronized void f() {}                                    ~ f of Spin is synchronized
          native void f();                                            ~ native
          protected void finalize() {}                                ~ finalizer
          static class H { static final int[] X = {0}; }              ~ X of H
          static class H { static final List<Object> X = List.of(new ArrayList<>()); } ~ X of H
          enum E { A; int count; }                                    ~ A of E
          static class T extends Thread {}                            ~ java.lang.Thread
          abstract static class M extends Memory { M() { super(1); } } ~ extends Memory
          class L extends ArrayList<String> { Object f() { return parallelStream(); } } ~ parallelStream
          interface S { Object[] getStackTrace(); } void f(S s) { s.getStackTrace(); } ~ getStackTrace
          static final int X = 1 / Integer.parseInt("0");             ~ static initializer failed
          """)
  void refusesDeclarations(String members, String reason) {
    assertThatThrownBy(() -> load(Fixture.answer("Spin", RIGHT, members)))
        .isInstanceOf(Rejected.class)
        .hasMessageContaining(reason);
  }

  @Test
  void allowsOrdinaryJava() throws ReflectiveOperationException {
    String code =
        """
        import java.util.*; import java.util.function.*; import java.util.stream.*;
        public class Plain implements Supplier<String> {
          enum Side { LEFT, RIGHT }
          sealed interface Shape permits Pair {}
          record Pair(int a, String b) implements Shape {}
          static final List<Pair> PAIRS = List.of(new Pair(1, "x"));
          static final Map<String, Integer> ORDER = Map.of("c", 3, "a", 1, "b", 2, "d", 4, "e", 5);
          static final Comparator<Pair> BY_A = Comparator.comparingInt(Pair::a);
          @Override public int hashCode() { return Objects.hash(PAIRS); }
          @Override public boolean equals(Object o) { return o != null && o.getClass() == getClass(); }
          public String get() {
            assert PAIRS.size() == 1 : "one";
            int side = switch (Side.valueOf("RIGHT")) { case LEFT -> 0; case RIGHT -> 1; };
            int word = switch ("two") { case "two" -> 2; default -> 0; };
            int[] copy = new int[] {side, word}.clone();
            System.out.printf("%s", "");
            Shape shape = PAIRS.get(0);
            String squares =
                Arrays.stream(copy).mapToObj(i -> "" + i * i).collect(Collectors.joining(","));
            return (shape instanceof Pair p ? p : "") + " " + squares + " " + ORDER.keySet();
          }
        }
        """;
    Object plain = load(new SourceFile("Plain.java", code)).getConstructor().newInstance();
    assertThat(((Supplier<?>) plain).get()).isEqualTo("Pair[a=1, b=x] 1,4 [a, b, c, d, e]");
  }

  @Test
  void anExerciseCanAllowMore() {
    SourceFile source = Fixture.answer("Spin", "new interleave.locks.Peterson(memory);", "");
    Rules rules = new Rules(List.of("rmw"), List.of(), List.of("interleave.locks.Peterson"), 1);
    assertThat(Answers.load(Answers.compile(source), rules).getName()).isEqualTo("Spin");
  }

  @Test
  void anAnswerCannotTakeTheNameOfALibraryClass() {
    String code = "package interleave.memory; public class Spin {} class Names {}";
    assertThatThrownBy(() -> load(new SourceFile("Spin.java", code)))
        .hasMessageContaining("is in a package of the library");
  }

  @Test
  void refusesDynamicConstants() {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "Spin", null, "java/lang/Object", null);
    MethodVisitor code = type.visitMethod(Opcodes.ACC_STATIC, "f", "()V", null, null);
    Handle bootstrap = new Handle(Opcodes.H_INVOKESTATIC, "Spin", "f", "()V", false);
    code.visitLdcInsn(new ConstantDynamic("x", "I", bootstrap));
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
    Bytecode made = Bytecode.of("Spin", Map.of("Spin", type.toByteArray()));
    assertThatThrownBy(() -> Answers.load(made, RULES)).hasMessageContaining("dynamic constant");
  }

  @Test
  void checksTheCellsThatAreReallyMade() {
    assertThat(making(m -> m.regular(m.cell("b", false).writtenBy(0).readBy(1)))).isEmpty();
    assertThat(making(m -> m.perThread("flag", false)))
        .isEqualTo(
            "The cell flag[0] is atomic. This exercise allows only single-reader regular bits.");
    assertThat(making(m -> m.regular(m.cell("n", 0).writtenBy(0).readBy(1))))
        .contains("more than two values");
    assertThat(making(m -> m.regular(m.cell("n", 0).holding(List.of(0, 1, 2)).writtenBy(0))))
        .contains("more than two values");
    assertThat(making(m -> m.regular(m.cell("b", false).writtenBy(0)))).contains("several readers");
    assertThat(making(m -> m.rmw("b", false))).contains("is rmw");
    assertThat(making(m -> m.lock("l"))).contains("is a lock");
  }

  private static String making(Function<Memory, ?> constructor) {
    Rules rules = new Rules(List.of("regular"), List.of("bits", "single-reader"), List.of(), 1);
    try {
      assertThat(Census.of(2, m -> constructor.apply(new RuledMemory(m, rules)))).hasSize(1);
      return "";
    } catch (MisuseException e) {
      return e.getMessage();
    }
  }
}
