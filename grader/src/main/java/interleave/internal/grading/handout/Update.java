package interleave.internal.grading.handout;

import static java.nio.charset.StandardCharsets.UTF_8;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.Starter;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Brings a handout into a student's folder. Each step looks at what is there and changes one whole
 * file, so an update that was stopped anywhere leaves a folder that works, and the next one
 * finishes.
 */
public final class Update {
  private static final String POM = "exercises/pom.xml";
  private static final List<String> LAUNCHERS = List.of("course", "course.cmd");
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);
  private static final DateTimeFormatter LABEL =
      DateTimeFormatter.ofPattern("yyyy-MM-dd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final Path home;
  private final Incoming incoming;
  private final Disk disk;
  private final Report report = new Report();

  /** Refuses what is no handout, and a folder that is no student's. */
  public Update(Path handout, Path folder) throws IOException {
    this(handout, folder, path -> {});
  }

  Update(Path handout, Path folder, Disk.Watcher watcher) throws IOException {
    requireStudents(folder);
    this.home = folder.toRealPath();
    if (Files.isDirectory(handout) && home.startsWith(handout.toRealPath())) {
      throw new GradingException(
          handout
              + " is, or holds, the folder to be updated. Name the new handout's own folder or zip.");
    }
    this.incoming = new Incoming(handout);
    this.disk = new Disk(home, LABEL.format(incoming.written()), watcher);
  }

  private static void requireStudents(Path folder) {
    if (Files.exists(folder.resolve("cli/pom.xml"))) {
      throw new GradingException(
          folder + " is a checkout of the kit, not a student's folder: update it with git pull.");
    }
    if (!Files.isDirectory(folder.resolve(Kit.EXERCISES))
        || Stream.of(Manifest.FILE, POM).map(folder::resolve).noneMatch(Files::exists)) {
      throw new GradingException(
          folder + " did not come from ./course handout, and only such a folder can be updated.");
    }
  }

  /** Tells {@code out} what was done, also if it fails half way. */
  public void run(boolean allowOlder, Consumer<String> out) throws IOException {
    Path lock = Files.createDirectories(home.resolve(".course")).resolve("update.lock");
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (channel.tryLock() == null) {
        throw new GradingException("Another update of " + home + " is running.");
      }
      Manifest old = lastManifest();
      if (incoming.written().isBefore(old.written()) && !allowOlder) {
        throw new GradingException(
            "This handout (%s) is older than the one that you have (%s), and could undo corrections. To take it anyway, add --allow-older."
                .formatted(DATE.format(incoming.written()), DATE.format(old.written())));
      }
      try {
        apply(old.expecting(incoming.written(), incoming.fingerprints()));
      } catch (IOException e) {
        String cause =
            e instanceof AccessDeniedException
                ? e.getMessage() + ": permission denied"
                : e.getMessage();
        throw new GradingException(
            "The update stopped: " + cause + ". No work is lost. Run it again to finish.");
      } finally {
        report.lines().forEach(out);
      }
      out.accept(
          (report.isEmpty()
                  ? "Nothing to do: %s already has the handout of %s."
                  : "Updated %s to the handout of %s.")
              .formatted(home, DATE.format(incoming.written())));
    }
  }

  private Manifest lastManifest() throws IOException {
    Optional<Manifest> last =
        disk.read(Manifest.FILE).flatMap(bytes -> Manifest.parse(bytes, home));
    if (last.isEmpty() && disk.has(Manifest.FILE)) {
      report.attention(
          "Your "
              + Manifest.FILE
              + " was damaged, so files that you never changed may have been taken for yours.");
    }
    return last.orElseGet(Manifest::unknown);
  }

  private void apply(Manifest manifest) throws IOException {
    disk.delete(Disk.SCRATCH);
    // First, so that no later update takes a file of this one for the student's work.
    disk.put(Manifest.FILE, manifest.bytes());
    // New jars can read old exercises, but old jars may not read new ones.
    RuntimeUpdate runtime = new RuntimeUpdate(disk, incoming, manifest, report);
    runtime.install();
    FileUpdate files = new FileUpdate(disk, incoming, manifest, report);
    for (String launcher : LAUNCHERS) {
      if (incoming.paths().contains(launcher)) {
        files.file(launcher);
      }
    }
    Map<String, String> answers = incoming.answers();
    for (Map.Entry<String, String> exercise : answers.entrySet()) {
      files.exercise(exercise.getKey(), exercise.getValue());
    }
    files.omitted();
    for (String path : incoming.paths()) {
      if (isPlainFile(path) && answers.keySet().stream().noneMatch(path::startsWith)) {
        files.file(path);
      }
    }
    files.retire("docs/");
    new NotebookUpdate(disk, incoming, earlierStarters(answers.keySet()), files, report).run();
    runtime.tidy();
    if (incoming.paths().contains(POM)) {
      String pom = new String(incoming.content(POM), UTF_8);
      files.file(POM, pom.replace("/runtime/", "/" + runtime.current() + "/").getBytes(UTF_8));
    }
    disk.put(Manifest.FILE, manifest.having(incoming.fingerprints()).bytes());
    disk.delete(Disk.SCRATCH);
  }

  private static boolean isPlainFile(String path) {
    return !path.matches("runtime(-\\d+)?/.*")
        && !path.endsWith(Ipynb.SUFFIX)
        && !path.equals(POM)
        && !path.equals(Kit.OMITTED)
        && !LAUNCHERS.contains(path);
  }

  /** The starter cell of each exercise that the student has and this handout lacks. */
  private Map<String, String> earlierStarters(Set<String> incomingFolders) throws IOException {
    Map<String, String> earlier = new TreeMap<>();
    for (Path folder : Tree.list(home.resolve(Kit.EXERCISES))) {
      if (Files.exists(folder.resolve(Exercise.SETTINGS))
          && Files.exists(folder.resolve(Exercise.SAVED_STUB))
          && !incomingFolders.contains(Tree.path(home, folder) + "/")) {
        try {
          Exercise exercise = new Kit(home).exercise(folder.getFileName().toString());
          earlier.put(exercise.name(), Starter.cell(exercise));
        } catch (GradingException broken) {
          report.attention(
              "This handout cannot mend an exercise that it lacks: " + broken.getMessage());
        }
      }
    }
    return earlier;
  }
}
