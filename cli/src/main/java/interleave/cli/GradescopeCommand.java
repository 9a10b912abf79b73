package interleave.cli;

import interleave.internal.grading.classroom.Gradescope;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "gradescope",
    mixinStandardHelpOptions = true,
    description = "Writes an autograder to upload to Gradescope.")
final class GradescopeCommand implements Callable<Integer> {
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
  public Integer call() {
    return Grading.run(
        kit -> {
          int points = Gradescope.write(kit.select(only), out);
          System.out.println(
              "Wrote " + out + ". Give the assignment " + points + " autograder points.");
          return 0;
        });
  }
}
