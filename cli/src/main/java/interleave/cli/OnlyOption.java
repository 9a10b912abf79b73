package interleave.cli;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that narrows a command to some of the exercises. */
final class OnlyOption {
  @Option(
      names = "--only",
      arity = "1..*",
      split = ",",
      paramLabel = "CHAPTER",
      description = "Only the exercises of these chapters or notebooks, or of these names.")
  private List<String> words = new ArrayList<>();

  List<Exercise> in(Kit kit) {
    return kit.select(words);
  }
}
