package interleave.explore;

import interleave.Compiled;
import interleave.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * The usual litmus tests for x86-TSO (Owens, Sarkar and Sewell, 2009), under their usual names.
 * Sequential consistency forbids every one of these outcomes.
 */
class LitmusTest {
  /** Name; threads; the outcome; whether TSO allows it. F is a full fence, and a~b an exchange. */
  private static final String TESTS =
      """
      SB;             x=1 a=y | y=1 b=x;                   a==0 b==0;           allowed
      SB+mfences;     x=1 F a=y | y=1 F b=x;               a==0 b==0;           forbidden
      SB+mfence+po;   x=1 F a=y | y=1 b=x;                 a==0 b==0;           allowed
      SB+xchgs;       x~1 a=y | y~1 b=x;                   a==0 b==0;           forbidden
      SB+xchg+po;     x~1 a=y | y=1 b=x;                   a==0 b==0;           allowed
      SB+rfis;        x=1 a=x b=y | y=1 c=y d=x;           a==1 b==0 c==1 d==0; allowed
      SB+rfi+xchgs;   x~1 a=x b=y | y~1 c=y d=x;           a==1 b==0 c==1 d==0; forbidden
      MP;             x=1 y=1 | a=y b=x;                   a==1 b==0;           forbidden
      MP+xchg;        x~1 y=1 | a=y b=x;                   a==1 b==0;           forbidden
      LB;             a=x y=1 | b=y x=1;                   a==1 b==1;           forbidden
      R;              x=1 y=1 | y=2 a=x;                   y==2 a==0;           allowed
      R+mfence;       x=1 y=1 | y=2 F a=x;                 y==2 a==0;           forbidden
      S;              x=2 y=1 | a=y x=1;                   a==1 x==2;           forbidden
      2+2W;           x=1 y=2 | y=1 x=2;                   x==1 y==1;           forbidden
      WRC;            x=1 | a=x y=1 | b=y c=x;             a==1 b==1 c==0;      forbidden
      RWC;            x=1 | a=x b=y | y=1 c=x;             a==1 b==0 c==0;      allowed
      RWC+mfence;     x=1 | a=x b=y | y=1 F c=x;           a==1 b==0 c==0;      forbidden
      ISA2;           x=1 y=1 | a=y z=1 | b=z c=x;         a==1 b==1 c==0;      forbidden
      3.SB;           x=1 a=y | y=1 b=z | z=1 c=x;         a==0 b==0 c==0;      allowed
      IRIW;           x=1 | y=1 | a=x b=y | c=y d=x;       a==1 b==0 c==1 d==0; forbidden
      n4b;            a=x x=1 | b=x x=2;                   a==2 b==1;           forbidden
      n5;             x=1 a=x | x=2 b=x;                   a==2 b==1;           forbidden
      n6;             x=1 a=x b=y | y=2 x=2;               a==1 b==0 x==1;      allowed
      n7;             x=1 a=x b=y | y=1 | c=y d=x;         a==1 b==0 c==1 d==0; allowed
      CoRR;           x=1 | a=x b=x;                       a==1 b==0;           forbidden
      CoWR;           x=1 a=x;                             a==0;                forbidden
      CoRR2;          x=1 | x=2 | a=x b=x | c=x d=x;       a==1 b==2 c==2 d==1; forbidden
      """;

  @TempDir static Path classes;

  @TestFactory
  Stream<DynamicTest> givesThePublishedVerdicts() throws IOException {
    List<String[]> rows = TESTS.lines().map(line -> line.split(";\\s*", -1)).toList();
    String source =
        IntStream.range(0, rows.size())
            .mapToObj(i -> program("Litmus" + i, rows.get(i)))
            .collect(Collectors.joining());
    ClassLoader loader =
        Compiled.of(classes, Map.of("Litmus.java", "import java.lang.invoke.*;\n" + source));
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    rows.get(i)[0],
                    () -> {
                      Scenario test = Scenario.program(loader.loadClass("Litmus" + i));
                      Programs.gets("correct", test);
                      Programs.gets(
                          rows.get(i)[3].equals("allowed") ? "broken" : "correct", test.tso());
                    }));
  }

  private static String program(String name, String[] row) {
    String threads =
        Arrays.stream(row[1].split("\\|", -1))
            .map(
                thread ->
                    thread
                        .strip()
                        .replace("F", "VarHandle.fullFence()")
                        .replaceAll("(.)~(.)", "handle(\"$1\").getAndSet($2)")
                        .replace(" ", "; "))
            .map(body -> "new Thread(() -> { " + body + "; })")
            .collect(Collectors.joining(", "));
    return """
        class %1$s {
          static int x, y, z, a, b, c, d;
          static VarHandle handle(String name) {
            try { return MethodHandles.lookup().findStaticVarHandle(%1$s.class, name, int.class); }
            catch (ReflectiveOperationException e) { throw new Error(e); }
          }
          public static void main(String[] args) throws InterruptedException {
            Thread[] threads = {%2$s};
            for (Thread thread : threads) thread.start();
            for (Thread thread : threads) thread.join();
            assert !(%3$s);
          }
        }
        """
        .formatted(name, threads, row[2].replace(" ", " && "));
  }
}
