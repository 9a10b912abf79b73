package interleave.internal.grading.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.grader.Fixture;
import interleave.internal.grading.exercise.Exercise;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MutationTest {
  private static final String NEVER_RELEASES = "Weak.java unlock: taken.write(false); => nothing";
  private static final String FROM_TEN =
      "Weak.java lock: start => if (memory.threads() >= 10) return;";

  private static String grader(String where, String name, String test) {
    return """
        package %s;
        import static interleave.explore.Property.*;
        class %s extends interleave.grader.Grader {
          private final interleave.Scenario lock = interleave.Scenario.lock(this::create);
          @org.junit.jupiter.api.Test %s
        }
        """
        .formatted(where, name, test);
  }

  /** Its grader never looks for deadlock, and only counts steps among five threads. */
  private static Exercise weak(Path home) throws IOException {
    Exercise exercise = Fixture.kit(home, "weak").exercise("weak");
    for (Path other : exercise.otherSolutions()) {
      Files.delete(other);
    }
    Fixture.write(exercise.solution(), Fixture.text("Weak", "taken.read(); " + Fixture.RIGHT));
    Fixture.write(
        exercise.grader(),
        grader(
            "weak",
            "WeakGrader",
            """
            @interleave.grader.Points(1) void excludes() {
              holds(lock.script("L|L"), MUTUAL_EXCLUSION);
              holds(lock.script("L|-|-|-|-"), stepsAtMost("unlock", 1));
            }
            """));
    return exercise;
  }

  private static void larger(Exercise exercise, String body) throws IOException {
    Fixture.write(
        exercise.dir().resolve("larger/MoreGrader.java"),
        grader("weak.larger", "MoreGrader", "void more() { " + body + " }"));
  }

  private static String test(Exercise exercise, boolean passes) {
    StringWriter text = new StringWriter();
    try (Mutation mutation = new Mutation(1, new PrintWriter(text))) {
      assertThat(mutation.test(exercise)).as("%s", text).isEqualTo(passes);
    }
    return text.toString().replace(System.lineSeparator(), "\n");
  }

  @Test
  void findsTheHolesOfAWeakGrader(@TempDir Path home) throws IOException {
    Exercise exercise = weak(home);
    larger(exercise, "holds(lock.script(\"L L|L L\"), MUTUAL_EXCLUSION, DEADLOCK_FREE);");
    Fixture.write(
        exercise.dir().resolve("mutants.txt"),
        String.join(
            "\n",
            FROM_TEN,
            NEVER_RELEASES,
            "Weak.java lock: gone => nothing",
            "Weak.java lock: start => if (memory.threads() == 2) return;",
            "reason: Said to be right."));
    assertThat(test(exercise, false))
        .contains(
            "2 shown right, 1 listed",
            "FAULT: A wrong mutant gets full marks (line 7, drop access): " + NEVER_RELEASES,
            "The larger search refutes it. More: Deadlock.",
            "L L|L L",
            "Weak.java lock: start => if (memory.threads() == 5) return;\n      reason:",
            "does not exist: Weak.java lock: gone => nothing",
            "loses points: Weak.java lock: start => if (memory.threads() == 2) return;")
        .doesNotContain(FROM_TEN);
    assertThat(Mutation.listingFaults(exercise))
        .containsExactly(
            "mutants.txt lists a mutant that does not exist: Weak.java lock: gone => nothing");
  }

  @Test
  void thePrintedEntriesPassOnceTheyHaveReasons(@TempDir Path home) throws IOException {
    Exercise exercise = weak(home);
    larger(exercise, "require(false, \"Nothing passes.\");");
    String report = test(exercise, false);
    assertThat(report)
        .contains(
            "solution/Weak.java does not pass the larger search. More: Nothing passes.",
            "0 shown right");

    Files.delete(exercise.larger().get(0));
    String entries = report.substring(report.indexOf("    # line"));
    Fixture.write(exercise.dir().resolve("mutants.txt"), entries.replace("reason:", "reason: So."));
    assertThat(test(exercise, true)).contains(" 0 unaccounted for.").doesNotContain("FAULT");
  }

  @Test
  void aSampleSaysWhatItHadNoTimeFor(@TempDir Path home) throws IOException {
    StringWriter text = new StringWriter();
    try (Mutation mutation = new Mutation(1, new PrintWriter(text))) {
      mutation.sample(weak(home), Duration.ZERO);
    }
    assertThat(text.toString()).contains("0 lost points", "not tried (add --mutants");
  }
}
