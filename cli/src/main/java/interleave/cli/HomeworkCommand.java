package interleave.cli;

import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.Rejected;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command on the kit's exercises. It turns the grader's complaints into user errors. */
abstract class HomeworkCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  /** Returns the exit status. */
  abstract int run(Kit kit, PrintWriter stdout) throws IOException;

  final PrintWriter stderr() {
    return Objects.requireNonNull(spec).commandLine().getErr();
  }

  @Override
  public final Integer call() throws IOException {
    try {
      return run(new Kit(Home.dir()), Objects.requireNonNull(spec).commandLine().getOut());
    } catch (GradingException | Rejected e) {
      throw new UserError(String.valueOf(e.getMessage()));
    }
  }
}
