package interleave.cli;

import interleave.internal.grading.classroom.Handout;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "handout",
    mixinStandardHelpOptions = true,
    description = "Write a student copy without solutions, wrong answers or hidden scenarios.")
final class HandoutCommand extends HomeworkCommand {
  @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
  private Path dir = Path.of("");

  @Mixin private final OnlyOption only = new OnlyOption();

  @Option(
      names = "--lectures",
      arity = "1..*",
      split = ",",
      paramLabel = "NAME",
      description = "Also these lectures, or other files below notebooks that no lesson links to.")
  private List<String> lectures = new ArrayList<>();

  @Override
  int run(Kit kit, PrintWriter stdout) throws IOException {
    List<Exercise> exercises = only.in(kit);
    Handout handout = new Handout(kit, exercises, Home.runtime(), Home.KIT_FILES);
    handout.write(dir, lectures).forEach(stdout::println);
    stdout.println("Wrote " + dir + ". Exercises: " + exercises.size() + ".");
    stdout.println("To grade just these, with the class's folder or zip as DOWNLOAD:");
    stdout.println(
        "  ./course grade %s --submissions DOWNLOAD --out ../grades"
            .formatted(String.join(" ", handout.gradingWords())));
    try {
      kit.recordHandout(exercises);
    } catch (IOException e) {
      stderr().println("The kit could not record which exercises went out: " + e.getMessage());
    }
    return 0;
  }
}
