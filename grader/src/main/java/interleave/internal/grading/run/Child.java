package interleave.internal.grading.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import interleave.internal.grading.exercise.Classpath;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.exercise.Rejected;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A running {@link Worker}, and the limits on its memory and time. */
final class Child implements AutoCloseable {
  /** The same everywhere, and small enough for Gradescope's default container. */
  private static final int HEAP_MEGABYTES = 384;

  static final String OUT_OF_MEMORY =
      "It used more than the limit of " + HEAP_MEGABYTES + " MB of memory.";

  /** All that the child sees of the environment: Windows and some JDKs cannot start without. */
  private static final Set<String> KEPT =
      Set.of(
          "SystemRoot",
          "SYSTEMROOT",
          "LD_LIBRARY_PATH",
          "LANG",
          "LC_ALL",
          "LC_CTYPE",
          "MALLOC_ARENA_MAX");

  private static final List<String> FLAGS =
      List.of(
          "-Xmx" + HEAP_MEGABYTES + "m",
          "-XX:MaxMetaspaceSize=256m",
          "-XX:+ExitOnOutOfMemoryError",
          "-XX:+UseSerialGC",
          "-XX:-UsePerfData",
          "-Djava.awt.headless=true",
          "-Duser.language=en",
          "-Duser.country=US");

  private static final List<String> SHORT_LIVED = List.of("-Xms128m", "-XX:TieredStopAtLevel=1");

  /** Deep inlining would keep the optimising compiler busy for most of a class. */
  private static final List<String> LONG_LIVED =
      List.of(
          "-Xms" + HEAP_MEGABYTES + "m",
          "-XX:MaxInlineLevel=6",
          "-XX:FreqInlineSize=100",
          "-XX:InlineSmallCode=800");

  private final Process process;
  private final Writer requests;
  private final BufferedReader replies;
  private final StringBuilder noise = new StringBuilder();

  /** Pipes can block, so the caller's thread never touches them. */
  private final ExecutorService pipes =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "interleave-sandbox");
            thread.setDaemon(true); // A spare child must not keep this JVM alive.
            return thread;
          });

  private Duration usedBefore = Duration.ZERO;
  private volatile boolean busy;

  /** An {@code optimising} child starts more slowly and ends up faster. */
  Child(boolean optimising) {
    ProcessBuilder builder = new ProcessBuilder(command(optimising)).redirectErrorStream(true);
    builder.environment().keySet().retainAll(KEPT);
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new GradingException("Cannot start a JVM for the answer: " + e.getMessage());
    }
    requests = process.outputWriter(UTF_8);
    replies = process.inputReader(UTF_8);
  }

  private static List<String> command(boolean optimising) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(FLAGS);
    command.addAll(optimising ? LONG_LIVED : SHORT_LIVED);
    // The launcher's class-data archive, which only shortens the start.
    String archive = System.getProperty("interleave.archive");
    if (archive != null) {
      command.addAll(List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:disable"));
    }
    String classpath =
        Classpath.all().stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    command.addAll(List.of("-cp", classpath, Worker.class.getName()));
    return command;
  }

  /** Whether it has replied to all requests, and can take another. */
  boolean isIdle() {
    return !busy && process.isAlive();
  }

  /** Sends the first line of a request. */
  void begin(String line) {
    busy = true;
    usedBefore = used();
    pipes.execute(() -> send(line));
  }

  /** Sends the last line and returns the reply, or throws {@link Rejected} if there is none. */
  String finish(String line, Duration limit, Duration wall) {
    pipes.execute(() -> send(line));
    Future<@Nullable String> pending = pipes.submit(this::receive);
    long deadline = System.nanoTime() + wall.toNanos();
    try {
      while (used().minus(usedBefore).compareTo(limit) < 0 && System.nanoTime() - deadline < 0) {
        try {
          String reply = pending.get(200, TimeUnit.MILLISECONDS);
          if (reply == null) {
            throw died(process.waitFor());
          }
          busy = false;
          return reply;
        } catch (TimeoutException stillWorking) {
          // Look at the limits again.
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Grading was interrupted.");
    } catch (ExecutionException e) {
      throw new GradingException("Cannot read from the answer's JVM: " + e.getCause());
    }
    throw new Rejected(
        System.nanoTime() - deadline >= 0
            ? Sandbox.OUT_OF_TIME + ", after " + wall.toSeconds() + " s."
            : "It was stopped at the time limit of " + limit.toSeconds() + " s of processor time.");
  }

  /** A child that was killed or could not start says nothing about the answer. */
  private RuntimeException died(int status) {
    if (status == Worker.OUT_OF_MEMORY) {
      return new Rejected(OUT_OF_MEMORY);
    }
    return new GradingException(
        "The JVM that runs the answer ended with status %d, so there is no grade. %s"
            .formatted(status, noise)
            .strip());
  }

  private Duration used() {
    return process.info().totalCpuDuration().orElse(Duration.ZERO);
  }

  private void send(String line) {
    try {
      requests.write(line + "\n");
      requests.flush();
    } catch (IOException gone) {
      // The reader finds the pipe closed, and the exit status tells why.
    }
  }

  private @Nullable String receive() throws IOException {
    for (String line = replies.readLine(); line != null; line = replies.readLine()) {
      if (line.startsWith(Worker.RESULT)) {
        return line.substring(Worker.RESULT.length());
      }
      if (noise.length() < 2_000 && !line.isBlank()) {
        noise.append(line).append('\n');
      }
    }
    return null;
  }

  @Override
  public void close() {
    process.destroyForcibly();
    pipes.shutdownNow();
  }
}
