package interleave.internal.grading.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import interleave.internal.grading.exercise.Bytecode;
import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.exercise.Rules;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.rules.Answers;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The child JVM of a {@link Sandbox}. For each answer it reads a line with a {@link Job} and a line
 * with a {@link Suite}, and writes a line with the {@link Result}. Answers are only interpreted, so
 * one leaves nothing behind for the next.
 */
final class Worker {
  /** Tells results from the JVM's own warnings. */
  static final String RESULT = "interleave-result ";

  /** The exit status of -XX:+ExitOnOutOfMemoryError. */
  static final int OUT_OF_MEMORY = 3;

  /** Comes before its suite, so that the two can be compiled at the same time. */
  record Job(
      @Nullable SourceFile source, @Nullable Bytecode compiled, Rules rules, boolean untilLoss) {
    Class<?> load() {
      return source == null
          ? Answers.load(Objects.requireNonNull(compiled), "", rules)
          : Answers.load(source, rules);
    }
  }

  private Worker() {}

  public static void main(String[] args) throws IOException {
    PrintStream results = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    System.setErr(System.out);
    ProcessHandle.current().parent().ifPresent(Worker::endWith);
    try {
      serve(results);
    } catch (OutOfMemoryError e) {
      Runtime.getRuntime().halt(OUT_OF_MEMORY);
    } catch (RuntimeException | Error e) {
      e.printStackTrace(results);
      Runtime.getRuntime().halt(1);
    }
  }

  /** Else a stuck answer would outlive a grader that was killed. */
  private static void endWith(ProcessHandle parent) {
    var unused = parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1));
  }

  private static void serve(PrintStream results) throws IOException {
    Gson gson = new Gson();
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      Function<Suite, Result> grading = prepare(gson.fromJson(line, Job.class));
      Result result = grading.apply(gson.fromJson(in.readLine(), Suite.class));
      results.println("\n" + RESULT + gson.toJson(result));
    }
  }

  private static Function<Suite, Result> prepare(Job job) {
    try {
      Class<?> answer = job.load();
      return suite -> Marker.run(suite, answer, job.untilLoss());
    } catch (Rejected e) {
      return suite -> Result.zero(suite, e.reason());
    } catch (IllegalStateException | IndexOutOfBoundsException | StackOverflowError e) {
      return suite -> Result.zero(suite, "It is too large or too deeply nested to compile.");
    }
  }
}
