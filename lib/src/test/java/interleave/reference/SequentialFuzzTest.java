package interleave.reference;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.Compiled;
import interleave.Scenario;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The interpreter and the JVM agree on random sequential programs. Raise {@code fuzz.programs} for
 * more.
 */
@Tag("slow")
class SequentialFuzzTest {
  private static final int PROGRAMS = Integer.getInteger("fuzz.programs", 30);

  @Test
  void theInterpreterComputesWhatTheJvmDoes(@TempDir Path folder) throws Exception {
    StringBuilder source =
        new StringBuilder(
            "import java.util.*; import java.util.function.*;\nclass Random0 {\n"
                + RandomCode.MEMBERS
                + "}\n");
    for (int seed = 1; seed <= PROGRAMS; seed++) {
      source.append(
          "class Random%d extends Random0 implements java.util.concurrent.Callable<String> { public String call() {\n%s\n} }\n"
              .formatted(seed, new RandomCode(seed).body()));
    }
    ClassLoader loader = Compiled.of(folder, Map.of("Programs.java", source.toString()));
    Set<String> results = new HashSet<>();
    for (int seed = 1; seed <= PROGRAMS; seed++) {
      Constructor<?> constructor = loader.loadClass("Random" + seed).getDeclaredConstructor();
      constructor.setAccessible(true);
      Callable<?> program = (Callable<?>) constructor.newInstance();
      String expected = String.valueOf(program.call());
      results.add(expected);
      assertThat(Scenario.program(program).outcomes().runs())
          .as("seed %d", seed)
          .containsOnlyKeys(expected);
      // Once a thread has run, the same code goes step by step, and is frozen and thawed on the
      // way.
      Callable<?> stepwise =
          () -> {
            new Thread().start();
            return program.call();
          };
      assertThat(Scenario.program(stepwise).outcomes().runs())
          .as("seed %d, in steps", seed)
          .containsOnlyKeys(expected);
    }
    assertThat(results).hasSize(PROGRAMS);
  }
}
