package interleave.grader;

import interleave.internal.grading.classroom.Scaffold;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.Resources;
import interleave.internal.grading.exercise.SourceFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A kit of exercises that are set with cells: each asks for a lock from one rmw bit. */
public final class Fixture {
  public static final String RIGHT = "memory.await(() -> !taken.getAndSet(true));";
  public static final String WRONG = "memory.await(() -> !taken.read()); taken.write(true);";

  /** Matching is done by the JVM, where no step is counted, and this one never ends. */
  public static final String STUCK = "\"a\".repeat(60).matches(\"(.*a){30}b\");";

  /** A helper in a file of its own, which needs another called Pause. */
  public static final String TAKER =
      """
      package spin;
      import static java.lang.Boolean.TRUE;
      public class Taker {
        static void take(RmwRegister<Boolean> bit) { while (bit.getAndSet(TRUE)) Pause.once(); }
      }
      """;

  private Fixture() {}

  public static Kit kit(Path home, String... names) throws IOException {
    Files.createDirectories(home.resolve(Kit.EXERCISES));
    Kit kit = new Kit(home);
    for (int i = 0; i < names.length; i++) {
      Scaffold.write(
          kit, names[i], (i + 1) + ".1", Resources.text(Fixture.class, "exercise-with-cells.txt"));
      Exercise exercise = kit.exercise(names[i]);
      Files.copy(exercise.answer(), exercise.dir().resolve(Exercise.SAVED_STUB));
    }
    return kit;
  }

  /** Adds a hidden scenario worth 5 points. */
  public static void hide(Exercise exercise) throws IOException {
    write(
        exercise.dir().resolve("hidden/SecretGrader.java"),
        """
        package %s.hidden;
        class SecretGrader extends interleave.grader.Grader {
          @org.junit.jupiter.api.Test
          @interleave.grader.Points(value = 5, needs = "twoThreads")
          void secretScenario() {
            holds(interleave.Scenario.lock(this::create).script("L L L|L"),
                interleave.explore.Property.MUTUAL_EXCLUSION);
          }
        }
        """
            .formatted(exercise.dir().getFileName()));
  }

  /** An answer with this body of lock(), which is on line 5, and these further members. */
  public static SourceFile answer(String className, String lock, String members) {
    return new SourceFile(
        className + ".java",
        """
        import interleave.memory.*; import java.util.*; import java.util.function.*;
        import java.util.stream.*;
        public class %1$s implements Lock {
          public void lock() {
            %2$s
          }
          public void unlock() { taken.write(false); }
          private final Memory memory;
          private final RmwRegister<Boolean> taken;
          public %1$s(Memory memory) { this.memory = memory; taken = memory.rmw("taken", false); }
          %3$s
        }
        """
            .formatted(className, lock, members));
  }

  public static String text(String className, String lock) {
    return answer(className, lock, "").text();
  }

  /** A test's body. */
  public interface Body {
    void run() throws Exception;
  }

  /** Runs it with or without the child that a closed sandbox leaves for the next. */
  public static void withSpareSandbox(boolean wanted, Body body) throws Exception {
    String before = System.setProperty("interleave.spareSandbox", String.valueOf(wanted));
    try {
      body.run();
    } finally {
      System.setProperty("interleave.spareSandbox", String.valueOf(Boolean.parseBoolean(before)));
    }
  }

  public static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  public static Path zip(Path file, Map<String, byte[]> entries) throws IOException {
    Files.createDirectories(file.getParent());
    try (OutputStream out = Files.newOutputStream(file);
        ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return file;
  }
}
