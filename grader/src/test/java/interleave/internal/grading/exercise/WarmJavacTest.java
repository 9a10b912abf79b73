package interleave.internal.grading.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.memory.Memory;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What one student's file compiles to does not depend on the files before it. */
class WarmJavacTest {
  private static Object outcome(Javac javac, String text) {
    try {
      return Bytecode.of("", javac.compile(List.of(new SourceFile("A.java", text))));
    } catch (Rejected e) {
      return e.reason();
    }
  }

  private static Javac fresh() {
    return new Javac(Classpath.of(Memory.class));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          class A {} class Node { static final int N = 1; }         ~ class A { int n = Node.N; }
          package p; class A {} class Node { static final int N = 1; } ~ package p; class A { int n = Node.N; }
          package p; public class A { public static final int N = 1; } ~ class A { int n = p.A.N; }
          package p; public class A {}                              ~ import p.*; class A {}
          class A {} class List {}                                  ~ import java.util.*; class A { List<A> all; }
          class A { class In { static final int N = 1; } }          ~ class A { int n = In.N; }
          class A { Object o = new Object() {}; Runnable r = () -> {}; } ~ class A { Object o = new Object() {}; Runnable r = () -> {}; }
          class A { Object f(Thread.State s) { return switch (s) { case NEW -> 1; default -> 2; }; } } ~ class A { Object f(Thread.State s) { return switch (s) { case BLOCKED -> 1; default -> 2; }; } }
          package interleave.memory; class A {} interface Lock {}   ~ class A { void f(interleave.memory.Lock l) { l.lock(); } }
          class A { broken } class Node {}                          ~ class A { Node n; }
          """)
  void aFileLeavesNothingForTheNext(String first, String second) {
    Javac used = fresh();
    for (String earlier : List.of("class A {}", first, first)) {
      outcome(used, earlier);
    }
    assertThat(outcome(used, second)).isEqualTo(outcome(fresh(), second));
  }
}
