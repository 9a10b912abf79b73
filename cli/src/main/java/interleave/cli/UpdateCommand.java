package interleave.cli;

import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.handout.Update;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "update",
    mixinStandardHelpOptions = true,
    description = {
      "Bring a new or corrected handout into your folder.",
      "Your answers and notebook edits stay. If it is interrupted, run it again."
    })
final class UpdateCommand extends HomeworkCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "HANDOUT",
      description = "The new handout's folder or zip. With --into, the default is this copy.")
  private @Nullable Path handout;

  @Option(
      names = "--into",
      paramLabel = "FOLDER",
      description = "Update that folder, such as one whose ./course has no update command.")
  private @Nullable Path into;

  @Option(names = "--allow-older", description = "Take a handout older than the one you have.")
  private boolean allowOlder;

  @Override
  int run(Kit kit, PrintWriter stdout) throws IOException {
    if (handout == null && into == null) {
      throw new UserError("Name the new handout's folder or zip: ./course update HANDOUT");
    }
    new Update(
            Objects.requireNonNullElse(handout, kit.home()),
            Objects.requireNonNullElse(into, kit.home()))
        .run(allowOlder, stdout::println);
    return 0;
  }
}
