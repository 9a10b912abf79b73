package interleave.cli;

import interleave.internal.grading.classroom.Handout;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "setup",
    mixinStandardHelpOptions = true,
    description = {
      "Write a hub's configuration, its kernel and each student's copy of the course.",
      "Run it again to add students or exercises. Work and your configuration stay."
    },
    footer = "%nExit status: 0 done; 1 some student's copy could not be written; 2 bad input.")
final class HubSetupCommand extends HomeworkCommand {
  /** Run as the student. A new copy appears whole, and links to the jars that the class shares. */
  private static final String HAND_OUT =
      """
      handout=$1 folder=$2
      if [ -e "$folder" ] || [ -L "$folder" ]; then
        chmod 700 "$folder"
        exec "$handout/course" update --into "$folder" >&2
      fi
      draft=$(mktemp -d "${folder%/*}/.interleave-XXXXXX")
      trap 'rm -rf "$draft"' EXIT
      find "$handout/" -mindepth 1 -maxdepth 1 ! -name runtime -exec cp -R -t "$draft" {} +
      ln -s "$handout/runtime" "$draft/runtime"
      mv -T "$draft" "$folder"
      echo "Wrote $folder." >&2
      """;

  @Parameters(paramLabel = "DIR", description = "The hub's folder, such as /srv/interleave.")
  private Path dir = Path.of("");

  @Option(
      names = "--roster",
      paramLabel = "FILE",
      description = "The accounts that may log in, one to a line. Default: as last time.")
  private @Nullable Path roster;

  @Option(
      names = "--only",
      arity = "1..*",
      split = ",",
      paramLabel = "CHAPTER",
      description =
          "Add the exercises of these chapters or notebooks, or of these names. Default: all at"
              + " first, and no more later.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--lectures",
      arity = "1..*",
      split = ",",
      paramLabel = "NAME",
      description = "Add these lectures, as for handout.")
  private List<String> lectures = new ArrayList<>();

  @Option(
      names = "--heap",
      paramLabel = "SIZE",
      description =
          "The heap limit of each kernel. Default: as last time, or "
              + HubSettings.DEFAULT_HEAP
              + "m.")
  private @Nullable String heap;

  @Option(
      names = "--python",
      paramLabel = "PROGRAM",
      description = "The Python to build on. Default: one that students can run.")
  private @Nullable Path python;

  @Override
  int run(Kit kit, PrintWriter stdout) throws IOException {
    HubFolder hub = new HubFolder(HubAccess.real(dir));
    try {
      HubAccount.requireRoot();
      HubSettings last = hub.settings();
      HubSettings settings = settings(kit, last);
      HubAccess access = HubAccess.of(settings.students());
      access.requireHidden(kit.home());
      access.requireOpen(
          "the JDK", Jdks.current(), "install one for the whole system, and point JAVA_HOME at it");
      access.requireOpen(
          "the folder", hub.dir().resolve(".."), "choose one such as /srv/interleave");
      access.requireSafe(hub.dir());
      HubPython environment = HubPython.choose(hub, python, access);

      hub.create();
      Path lock = hub.secrets().resolve("setup.lock");
      try (FileChannel channel =
          FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        if (channel.tryLock() == null) {
          throw new UserError("Another set-up of " + hub.dir() + " is running.");
        }
        environment.install();
        List<Exercise> exercises =
            kit.exercises().stream().filter(e -> settings.exercises().contains(e.name())).toList();
        hub.publish(new Handout(kit, exercises, Home.runtime(), Home.KIT_FILES), settings)
            .forEach(stdout::println);
        kit.recordHandout(exercises);
        List<String> failed = handOut(hub, access.students(), stdout);
        stdout.printf(
            "Students: %d. Exercises: %d. Heap: %d MB a kernel.%n",
            settings.students().size(), exercises.size(), settings.heap());
        advise(hub, last, settings, stdout);
        if (!failed.isEmpty()) {
          stderr().println("Not handed out to " + String.join(", ", failed) + ": see above.");
        }
        return failed.isEmpty() ? 0 : 1;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The set-up was interrupted: run it again.");
    }
  }

  private HubSettings settings(Kit kit, HubSettings last) throws IOException {
    boolean first = last.students().isEmpty();
    if (first && roster == null) {
      throw new UserError("A new hub needs --roster FILE, with an account's name on each line.");
    }
    List<Exercise> more = first || !only.isEmpty() ? kit.select(only) : List.of();
    return last.next(
        roster == null ? last.students() : HubRoster.read(roster),
        more.stream().map(Exercise::name).toList(),
        lectures,
        heap == null ? last.heap() : HubSettings.megabytes(heap));
  }

  /** Returns those for whom it failed. */
  private static List<String> handOut(HubFolder hub, List<HubAccount> students, PrintWriter stdout)
      throws IOException, InterruptedException {
    List<String> failed = new ArrayList<>();
    for (HubAccount student : students) {
      HubAccount.Reply reply = student.run(HAND_OUT, hub.handout(), student.folder());
      reply.messages.forEach(line -> stdout.println(student.name() + ": " + line));
      if (!reply.succeeded) {
        failed.add(student.name());
      }
    }
    return failed;
  }

  private static void advise(HubFolder hub, HubSettings last, HubSettings now, PrintWriter stdout) {
    if (last.students().isEmpty()) {
      stdout.println("Start the hub, as root, with:");
      stdout.println("  " + hub.environment().resolve("bin/jupyterhub") + " -f " + hub.config());
    } else if (!last.students().equals(now.students()) || last.heap() != now.heap()) {
      stdout.println("The roster or the heap has changed: restart the hub.");
    }
  }
}
