package interleave.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "collect",
    mixinStandardHelpOptions = true,
    description = "Pack each student's saved answers into a zip, for grade --submissions.",
    footer = "%nExit status: 0 done; 1 some student's work could not be packed; 2 bad input.")
final class HubCollectCommand implements Callable<Integer> {
  /** Run as the student: {@code submit}, from the hub's jars and not through their launcher. */
  private static final String SUBMIT =
      """
      scratch=$(mktemp -d)
      trap 'rm -rf "$scratch"' EXIT
      "$JAVA_HOME/bin/java" -Xmx"$3"m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData \\
        -Dinterleave.home="$2" -cp "$1/runtime/lib/*" interleave.cli.Course \\
        submit "$scratch/work.zip" >&2
      cat "$scratch/work.zip"
      """;

  @Spec private @Nullable CommandSpec spec;

  @Parameters(index = "0", paramLabel = "DIR", description = "The hub's folder.")
  private Path dir = Path.of("");

  @Parameters(index = "1", paramLabel = "OUT", description = "A new folder for the zips.")
  private Path out = Path.of("");

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter stdout = Objects.requireNonNull(spec).commandLine().getOut();
    HubAccount.requireRoot();
    HubFolder hub = new HubFolder(HubAccess.real(dir));
    if (!Files.exists(hub.settingsFile())) {
      throw new UserError(dir + " is not a folder that hub setup wrote.");
    }
    HubSettings settings = hub.settings();
    Path target = HubAccess.real(out);
    Files.createDirectories(Objects.requireNonNullElse(target.getParent(), target));
    Files.createDirectory(
        target, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    List<String> failed = new ArrayList<>();
    for (String name : settings.students()) {
      Optional<HubAccount> student = HubAccount.find(name);
      if (student.isEmpty()) {
        stdout.println(name + ": The account is gone.");
        failed.add(name);
        continue;
      }
      HubAccount.Reply reply =
          student.get().run(SUBMIT, hub.handout(), student.get().folder(), settings.heap());
      reply.messages.stream()
          .filter(line -> !reply.succeeded || line.matches("WARNING: .*|.* MISSING: .*"))
          .forEach(line -> stdout.println(name + ": " + line));
      if (reply.succeeded) {
        Files.write(target.resolve(name + ".zip"), reply.output);
      } else {
        failed.add(name);
      }
    }
    int all = settings.students().size();
    stdout.printf("Collected %d of %d in %s.%n", all - failed.size(), all, out);
    stdout.println(
        "Only root can read that folder. Give it to an ordinary account, and grade there:");
    stdout.println("  ./course grade --submissions " + out + " --out ../grades");
    if (!failed.isEmpty()) {
      stdout.println("Not collected: " + String.join(", ", failed) + ".");
    }
    return failed.isEmpty() ? 0 : 1;
  }
}
