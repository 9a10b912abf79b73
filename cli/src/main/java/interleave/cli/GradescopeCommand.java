package interleave.cli;

import interleave.internal.grading.classroom.Gradescope;
import interleave.internal.grading.exercise.Kit;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "gradescope",
    mixinStandardHelpOptions = true,
    description = "Write an autograder to upload to Gradescope.")
final class GradescopeCommand extends HomeworkCommand {
  @Parameters(paramLabel = "OUT.zip", description = "A new file.")
  private Path out = Path.of("");

  @Option(
      names = "--only",
      arity = "1..*",
      split = ",",
      paramLabel = "CHAPTER",
      description = "Only the exercises of these chapters or notebooks, or of these names.")
  private List<String> only = new ArrayList<>();

  @Override
  int run(Kit kit, PrintWriter stdout) throws IOException {

    int points = Gradescope.write(kit.select(only), out);
    stdout.println("Wrote " + out + ". Give the assignment " + points + " autograder points.");
    return 0;
  }
}
