package interleave.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import interleave.internal.Meter;
import interleave.memory.MisuseException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts the stress module in a child JVM, in a scratch folder, and reads the report it leaves. */
final class StressProcess {
  private static final String MAIN = "interleave.stress.Harness";
  private static final int LOG_LINES = 15;

  private StressProcess() {}

  static Stress run(boolean thorough, List<String> tests) {
    try {
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      List<String> command = new ArrayList<>(List.of(java));
      if (!thorough) {
        command.add("-XX:TieredStopAtLevel=1"); // A thorough run hands its flags on to the tests.
      }
      command.addAll(List.of("-cp", classPath(), MAIN, thorough ? "thorough" : "quick"));
      command.addAll(tests);
      int count = tests.isEmpty() ? allTests() : tests.size();
      return run(command, (thorough ? 10 : 3) + count * (thorough ? 15 : 1.5));
    } catch (IOException e) {
      throw new ExperimentException("Could not run jcstress: " + e, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The stress run was interrupted.");
    }
  }

  private static Stress run(List<String> command, double usualSeconds)
      throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("interleave-stress");
    try {
      Path log = scratch.resolve("log.txt");
      Process child =
          new ProcessBuilder(command)
              .directory(scratch.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      boolean ended = await(child, usualSeconds);
      Path report = scratch.resolve("report.tsv");
      if (!ended || child.exitValue() != 0 || !Files.exists(report)) {
        List<String> lines = new String(Files.readAllBytes(log), UTF_8).lines().toList();
        throw new ExperimentException(
            (ended ? "jcstress ended without a result." : "jcstress took too long and was stopped.")
                + " Its last words:\n"
                + String.join(
                    "\n", lines.subList(Math.max(0, lines.size() - LOG_LINES), lines.size())),
            null);
      }
      return parse(Files.readAllLines(report));
    } finally {
      delete(scratch);
    }
  }

  /** How many tests jcstress lists, but for the canary, which runs only if it is named. */
  private static int allTests() throws IOException {
    try (InputStream list = ClassLoader.getSystemResourceAsStream("META-INF/TestList")) {
      return list == null ? 0 : (int) new String(list.readAllBytes(), UTF_8).lines().count() - 1;
    }
  }

  /** Whether the child ended in time. However this returns, the child and its forks are gone. */
  private static boolean await(Process child, double usualSeconds) throws InterruptedException {
    long began = System.nanoTime();
    try (Meter meter = new Meter()) {
      while (!child.waitFor(100, MILLISECONDS)) {
        double share = (System.nanoTime() - began) / 1e9 / usualSeconds;
        if (share > 20) {
          return false;
        }
        meter.update(1 - Math.exp(-2 * share), () -> "Running jcstress");
      }
      return true;
    } finally {
      List<ProcessHandle> forks = child.descendants().toList();
      child.destroyForcibly();
      forks.forEach(ProcessHandle::destroyForcibly);
      child.onExit().join();
    }
  }

  static Stress parse(List<String> report) {
    List<Stress.Outcome> outcomes = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    List<String> errors = new ArrayList<>();
    for (String line : report) {
      String[] f = line.split("\t", -1);
      switch (f[0]) {
        case "outcome" ->
            outcomes.add(new Stress.Outcome(f[1], f[2], Long.parseLong(f[3]), f[4], f[5]));
        case "skipped" -> skipped.add(f[1]);
        case "misuse" -> throw new MisuseException(f[1]);
        default -> errors.add(f[f.length - 1]);
      }
    }
    return new Stress(outcomes, skipped, errors);
  }

  /** This JVM's own, which in the kit has the stress module. The child starts in another folder. */
  private static String classPath() {
    if (ClassLoader.getSystemResource(MAIN.replace('.', '/') + ".class") == null) {
      throw new ExperimentException(
          "The stress tests are not on the class path. They come with the kit, not with the library"
              + " jar: use ./course stress, or a notebook of ./course lab.",
          null);
    }
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> new File(entry).getAbsolutePath())
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      // A file that a dying fork still holds is left to the system: the result matters more.
      paths.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    }
  }
}
