package interleave.cli;

import interleave.internal.grading.classroom.Packing;
import interleave.internal.grading.exercise.Kit;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Mixin private final OnlyOption only = new OnlyOption();

  @Override
  int run(Kit kit, PrintWriter stdout) throws IOException {
    Path zip = out != null ? out : Packing.freshName(Path.of(""));
    Packing.pack(only.in(kit), zip).forEach(stdout::println);
    stdout.println("Edits to a notebook are packed only once it is saved (Ctrl+S or Cmd+S).");
    stdout.println("Hand in " + zip.toAbsolutePath());
    return 0;
  }
}
