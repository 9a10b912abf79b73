package interleave.cli;

import interleave.internal.grading.classroom.Packing;
import interleave.internal.grading.exercise.Kit;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "submit",
    mixinStandardHelpOptions = true,
    description = "Pack your answers, from saved notebooks and files, into a zip to hand in.")
final class SubmitCommand extends HomeworkCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "OUT.zip",
      description = "A new file. Default: submission.zip, numbered if that exists.")
  private @Nullable Path out;

  @Option(
      names = "--only",
      arity = "1..*",
      split = ",",
      paramLabel = "CHAPTER",
      description = "Only the exercises of these chapters or notebooks, or of these names.")
  private List<String> only = new ArrayList<>();

  @Override
  int run(Kit kit, PrintWriter stdout) throws IOException {
    Path zip = out != null ? out : Packing.freshName(Path.of(""));
    Packing.pack(kit.select(only), zip).forEach(stdout::println);
    stdout.println("Edits to a notebook are packed only once it is saved (Ctrl+S or Cmd+S).");
    stdout.println("Hand in " + zip.toAbsolutePath());
    return 0;
  }
}
