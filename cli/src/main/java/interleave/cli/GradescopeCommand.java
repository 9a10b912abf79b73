package interleave.cli;

import interleave.internal.grading.classroom.Gradescope;
import interleave.internal.grading.exercise.Kit;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "gradescope",
    mixinStandardHelpOptions = true,
    description = "Write an autograder to upload to Gradescope.")
final class GradescopeCommand extends HomeworkCommand {
  @Parameters(paramLabel = "OUT.zip", description = "A new file.")
  private Path out = Path.of("");

  @Mixin private final OnlyOption only = new OnlyOption();

  @Override
  int run(Kit kit, PrintWriter stdout) throws IOException {

    int points = Gradescope.write(only.in(kit), out);
    stdout.println("Wrote " + out + ". Give the assignment " + points + " autograder points.");
    return 0;
  }
}
