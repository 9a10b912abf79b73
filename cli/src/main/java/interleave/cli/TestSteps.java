package interleave.cli;

import java.io.IOException;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Runs the steps of {@code course test} in turn, with Maven beside them, and sums them up. */
final class TestSteps {
  private record Maven(
      String name, Instant start, Process process, CompletableFuture<Instant> end) {}

  private final Instant start = Instant.now();
  private final List<String> summary = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();
  private @Nullable Maven maven;
  private boolean passed = true;

  void run(String name, ProcessBuilder command) throws IOException, InterruptedException {
    Instant from = Instant.now();
    int status = start(name, command).waitFor();
    record(name, status, Duration.between(from, Instant.now()));
  }

  /** Maven takes what the other steps leave of the cores: a lesson's live threads need theirs. */
  void startMaven(String name, ProcessBuilder command) throws IOException {
    Child.find("nice").ifPresent(nice -> command.command().add(0, nice.toString()));
    Instant from = Instant.now();
    Process process = start(name, command);
    maven = new Maven(name, from, process, process.onExit().thenApply(ended -> Instant.now()));
  }

  /** Waits for Maven, if it was started. */
  void await() throws IOException, InterruptedException {
    Maven running = maven;
    maven = null;
    if (running != null) {
      int status = running.process().waitFor();
      record(running.name(), status, Duration.between(running.start(), running.end().join()));
      skipped.addAll(SkippedTests.since(FileTime.from(running.start()), Home.dir()));
    }
  }

  void skip(String whatAndWhy) {
    skipped.add(whatAndWhy);
  }

  /** Prints how each step went, and says whether all passed. */
  boolean summarize() throws IOException, InterruptedException {
    await();
    System.out.println();
    summary.forEach(System.out::println);
    skipped.forEach(line -> System.out.println("skipped         " + line));
    long seconds = Duration.between(start, Instant.now()).toSeconds();
    String all = skipped.isEmpty() ? "Everything" : "Everything that ran";
    System.out.println(
        passed ? all + " passed, in " + seconds + " s." : "Some steps failed: see above.");
    return passed;
  }

  private static Process start(String name, ProcessBuilder command) throws IOException {
    System.out.println("== " + name);
    return Child.start(command.directory(Home.dir().toFile()));
  }

  private void record(String name, int status, Duration took) {
    passed &= status == 0;
    String outcome = status == 0 ? "ok" : "FAILED";
    summary.add(String.format(Locale.ROOT, "%-7s %4d s  %s", outcome, took.toSeconds(), name));
  }
}
