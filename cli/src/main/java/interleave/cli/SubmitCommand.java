package interleave.cli;

import interleave.internal.grading.classroom.Packing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "submit",
    mixinStandardHelpOptions = true,
    description = "Packs your answer files into a zip to hand in.")
final class SubmitCommand implements Callable<Integer> {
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
  public Integer call() {
    return Grading.run(
        kit -> {
          Path zip = out != null ? out : Packing.freshName(Path.of(""));
          Packing.pack(kit.select(only), zip).forEach(System.out::println);
          System.out.println("Hand in " + zip.toAbsolutePath());
          return 0;
        });
  }
}
